/** BM25F for one query word over every page, in three layers: see `RANKING.layers`. */
import { TITLE } from '../../format/manifest.js';
import { FUNCTION_WORDS } from '../../text/function-words.js';
import type { Corpus } from '../load/corpus.js';
import { keep } from '../load/lru.js';
import { pause } from '../pause.js';
import type { Word } from '../plan/clauses.js';
import type { TermMatch } from '../plan/lookup.js';
import type { QueryOptions } from '../types.js';
import { RANKING } from './constants.js';
import type { Weights } from './weights.js';

/** A score for each page of the corpus: 0 where it does not match. A word's are shared, and never changed. */
export type Scores = Float32Array;

/** The score of a page that matches and gains nothing by it. */
export const MATCHES = 1e-20;

/** For each page, a weighted count for each layer, then a best boost for each. */
const CELL = 6;
/** Pages scored between two pauses. */
const STEP = 4096;

/** The last few words' scores and rarity: as a query is typed, all but one of its words stay the same. */
const scored = new Map<string, [Scores, idf: number]>();
const SCORED_WORDS = 12;
/** The cleared cells of the last word scored. New ones cost more to allocate than to fill. */
let spare: Float32Array | undefined;

export function createWordScorer(
  corpus: Corpus,
  weights: Weights,
  options: QueryOptions,
  words: number,
): (word: Word) => Promise<Scores> {
  const { size, averageLength, members } = corpus;
  const k1 = options.k1 ?? members[0].bundle.manifest.k1 ?? RANKING.k1;
  const b = options.b ?? members[0].bundle.manifest.b ?? RANKING.b;
  // A few words name a page, and a long question describes one: its title then says less.
  const focus = Math.min(1, RANKING.shortQuery / words);
  const presence = RANKING.presence * focus ** 2;
  const emphasis = Math.max(RANKING.leastEmphasis, focus);
  const seen = new Int32Array(size);

  /** Adds a term's postings to the cells. `found` pages are in `seen` so far; gives how many are now. */
  function count(
    cells: Float32Array,
    { member, postings, layer, worth }: TermMatch,
    only: string | undefined,
    found: number,
  ): number {
    const fields = weights(member, only);
    const { lengths, titleLengths } = member.index.table;
    let pages = found;
    for (const posting = member.index.readPostings(postings); posting.next(); ) {
      const { name, boost, run } = fields[posting.field];
      if (!boost) continue;
      const length = lengths[posting.page] / averageLength;
      let excess = 0;
      if (posting.field === TITLE) excess = titleLengths[posting.page] / RANKING.titleLength - 1;
      else if (name === 'body') excess = length - 1;
      else if (!run) excess = (Math.log2(1 + length) - 1) * RANKING.outlineB;
      const page = member.offset + posting.page;
      const cell = page * CELL;
      if (!(cells[cell] || cells[cell + 1] || cells[cell + 2])) seen[pages++] = page;
      const weight = worth * (boost > 1 ? 1 + (boost - 1) * emphasis : boost);
      cells[cell + layer] += MATCHES + (weight * posting.count) / Math.max(1 + b * excess, 0.05);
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
    const isFunctionWord = members[0].index.info.language === 'en' && FUNCTION_WORDS.has(form.toLowerCase());
    const scale = isFunctionWord ? RANKING.functionWord : 1;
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

  async function score(word: Word): Promise<[Scores, idf: number]> {
    const cells = spare?.length === size * CELL ? spare : new Float32Array(size * CELL);
    // Another query may run during a pause.
    spare = undefined;
    let pages = 0;
    for (const match of word.matches) {
      pages = count(cells, match, word.field, pages);
      await pause();
    }
    const rarity = rarityByLayer(cells, word, pages);
    const scores = new Float32Array(size);
    for (let from = 0; from < pages; from += STEP) {
      settle(cells, scores, rarity, from, Math.min(pages, from + STEP));
      await pause();
    }
    spare = cells;
    return [scores, rarity[0] + rarity[1] + rarity[2]];
  }

  const indexes = members.map(({ bundle, index }) => bundle.manifest.build + index.info.language);
  const setting = JSON.stringify([indexes, k1, b, focus, options.boosts]);
  return async (word) => {
    const id = setting + word.id;
    const [scores, idf] = keep(scored, id, scored.get(id) ?? (await score(word)), SCORED_WORDS);
    word.idf = idf;
    return scores;
  };
}
