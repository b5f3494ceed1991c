/**
 * BM25F for one query word over every page. Each page is scored in three layers, and each layer takes in those
 * before it. For `run`, layer 0 counts "run", layer 1 adds "running", and layer 2 adds "runtime". Each layer has
 * the rarity of all that it counts, so a page with "run" scores in all three, and one with "runtime" in the last.
 */
import { TITLE } from '../../format/manifest.js';
import { FUNCTION_WORDS } from '../../text/function-words.js';
import type { Corpus } from '../load/corpus.js';
import type { LanguageIndex } from '../load/language-index.js';
import { keep } from '../load/lru.js';
import { pause } from '../pause.js';
import type { Word } from '../plan/clauses.js';
import type { TermMatch } from '../plan/lookup.js';
import type { Settings } from '../settings.js';
import { RANKING } from './constants.js';
import { directoryOf, Row } from './directory.js';
import { focusOf, type Weights } from './weights.js';

/** A score for each page of the corpus: 0 where it does not match. A word's are shared, and never changed. */
export type Scores = Float32Array;

/** The score of a page that matches and gains nothing by it. */
export const MATCHES = 1e-20;

/** For each page, a weighted count for each layer, then a best boost for each. */
const CELL = 6;
/** Pages scored between two pauses. */
const STEP = 4096;

const SCORED_WORDS = 12;

/** What one query leaves to the next on the same index. */
interface Memory {
  /** The last few words' scores and rarity: as a query is typed, all but one of its words stay the same. */
  scored: Map<string, [Scores, idf: number]>;
  /** Cleared cells, which cost more to allocate than to fill. */
  spare?: Float32Array;
}
const memories = new WeakMap<LanguageIndex, Memory>();

export const isFunctionWord = ({ members }: Corpus, form: string): boolean =>
  members[0].index.info.language === 'en' && FUNCTION_WORDS.has(form.toLowerCase());

/** `only` names the field to look in. */
export type WordScorer = (word: Word, only?: string) => Promise<Scores>;

export function createWordScorer(
  corpus: Corpus,
  weights: Weights,
  settings: Settings,
  words: number,
): WordScorer {
  const { size, averageLength, members } = corpus;
  const { k1, b } = settings;
  const focus = focusOf(words);
  const presence = RANKING.presence * focus ** 2;
  const emphasis = Math.max(RANKING.leastEmphasis, focus);
  /** The pages that have the word, in the order met. */
  const seen = new Int32Array(size);
  const memory: Memory = memories.get(members[0].index) ?? { scored: new Map() };
  memories.set(members[0].index, memory);

  /** Adds a term's postings to the cells. `found` pages are in `seen` so far; gives how many are now. */
  function count(cells: Float32Array, match: TermMatch, only: string | undefined, found: number): number {
    const { member, layer, worth } = match;
    const fields = weights(member, only);
    const { lengths, titleRests, numbers } = member.index.table;
    const rows = directoryOf(match);
    let pages = found;
    for (let row = 0; row < rows.length; row += Row.Size) {
      const field = rows[row + Row.Field];
      const { name, boost, run, scale } = fields[field];
      if (!boost) continue;
      const own = numbers[rows[row + Row.Id]];
      const length = lengths[own] / averageLength;
      // How much longer than usual the field is, as a share. Other fields are short, and not held back.
      let excess = 0;
      if (field === TITLE) {
        const titleLength = (rows[row + Row.FirstPlace] % scale) + titleRests[own];
        excess = titleLength / RANKING.titleLength - 1;
      } else if (name === 'body') excess = length - 1;
      else if (!run) excess = (Math.log2(1 + length) - 1) * RANKING.outlineB;
      const page = member.offset + own;
      const cell = page * CELL;
      if (!(cells[cell] || cells[cell + 1] || cells[cell + 2])) seen[pages++] = page;
      const weight = worth * (boost > 1 ? 1 + (boost - 1) * emphasis : boost);
      cells[cell + layer] += MATCHES + (weight * rows[row + Row.Count]) / Math.max(1 + b * excess, 0.05);
      cells[cell + 3 + layer] = Math.max(cells[cell + 3 + layer], worth * (boost - 1));
    }
    return pages;
  }

  function rarityByLayer(cells: Float32Array, { form }: Word, pages: number): number[] {
    const having = [0, 0, pages];
    for (let i = 0; i < pages; i++) {
      const cell = seen[i] * CELL;
      if (cells[cell]) having[0]++;
      if (cells[cell] || cells[cell + 1]) having[1]++;
    }
    const scale = isFunctionWord(corpus, form) ? RANKING.functionWord : 1;
    // A layer that no page has hands its share to the next.
    let share = 0;
    return having.map((found, layer) => {
      share += RANKING.layers[layer];
      if (!found) return 0;
      const value = scale * share * Math.log(1 + (size - found + 0.5) / (found + 0.5));
      share = 0;
      return value;
    });
  }

  /** Scores the pages from `from` up to `to` in `seen`, and clears their cells. */
  function settle(cells: Float32Array, scores: Scores, rarity: number[], from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const cell = seen[i] * CELL;
      let score = MATCHES;
      for (let layer = 0, frequency = 0, best = 0, value = 0; layer < 3; layer++) {
        if (cells[cell + layer]) {
          frequency += cells[cell + layer];
          best = Math.max(best, cells[cell + 3 + layer]);
          value = (frequency * (k1 + 1)) / (frequency + k1) + presence * best;
          cells[cell + layer] = cells[cell + 3 + layer] = 0;
        }
        score += rarity[layer] * value;
      }
      scores[seen[i]] = score;
    }
  }

  async function score(word: Word, only?: string): Promise<[Scores, idf: number]> {
    const cells = memory.spare?.length === size * CELL ? memory.spare : new Float32Array(size * CELL);
    // Another query may run during a pause.
    memory.spare = undefined;
    let pages = 0;
    for (const match of word.matches) {
      pages = count(cells, match, only, pages);
      await pause();
    }
    const rarity = rarityByLayer(cells, word, pages);
    const scores = new Float32Array(size);
    for (let from = 0; from < pages; from += STEP) {
      settle(cells, scores, rarity, from, Math.min(pages, from + STEP));
      await pause();
    }
    memory.spare = cells;
    return [scores, rarity[0] + rarity[1] + rarity[2]];
  }

  const indexes = members.map(({ bundle, index }) => bundle.manifest.build + index.info.language);
  const setting = JSON.stringify([indexes, k1, b, focus, settings.boosts, settings.signals]);
  return async (word, only) => {
    const id = `${setting} ${only} ${word.id}`;
    const [scores, idf] = keep(
      memory.scored,
      id,
      memory.scored.get(id) ?? (await score(word, only)),
      SCORED_WORDS,
    );
    word.idf = idf;
    return scores;
  };
}
