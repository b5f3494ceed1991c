/** BM25F for one query word over every page, in three layers: see `RANKING.layers`. */
import { TITLE } from '../format/manifest.js';
import { PostingReader } from '../format/postings.js';
import { FUNCTION_WORDS } from '../text/function-words.js';
import type { Corpus } from './corpus.js';
import type { Word } from './plan.js';
import { RANKING } from './ranking.js';
import type { QueryOptions } from './types.js';
import type { Weights } from './weights.js';

/** A score for each page of the corpus: 0 where it does not match. */
export type Scores = Float32Array;

/** The score of a page that matches and gains nothing by it. */
export const MATCHES = 1e-20;

/** For each page, a weighted count for each layer, then a best boost for each. */
const CELL = 6;

export function createWordScorer(
  corpus: Corpus,
  weights: Weights,
  options: QueryOptions,
  words: number,
): (word: Word) => Scores {
  const { size, averageLength, members } = corpus;
  const k1 = options.k1 ?? members[0].bundle.manifest.k1 ?? RANKING.k1;
  const b = options.b ?? members[0].bundle.manifest.b ?? RANKING.b;
  // A few words name a page, and a long question describes one: its title then says less.
  const focus = Math.min(1, RANKING.shortQuery / words);
  const presence = RANKING.presence * focus ** 2;
  const emphasis = Math.max(RANKING.leastEmphasis, focus);
  const cells = new Float32Array(size * CELL);
  const seen = new Int32Array(size);

  function count(word: Word): Int32Array {
    let pages = 0;
    for (const { member, postings, layer, worth } of word.matches) {
      const fields = weights(member, word.field);
      const { lengths, titleLengths } = member.index.table;
      for (const posting = new PostingReader(postings); posting.next(); ) {
        const { name, boost, run } = fields[posting.field];
        if (!boost) continue;
        let excess = 0;
        if (posting.field === TITLE) excess = titleLengths[posting.page] / RANKING.titleLength - 1;
        else if (name === 'body') excess = lengths[posting.page] / averageLength - 1;
        else if (!run) excess = (Math.log2(1 + lengths[posting.page] / averageLength) - 1) * RANKING.outlineB;
        const page = member.offset + posting.page;
        const cell = page * CELL;
        if (!(cells[cell] || cells[cell + 1] || cells[cell + 2])) seen[pages++] = page;
        cells[cell + layer] +=
          MATCHES +
          (worth * (boost > 1 ? 1 + (boost - 1) * emphasis : boost) * posting.count) /
            Math.max(1 + b * excess, 0.05);
        cells[cell + 3 + layer] = Math.max(cells[cell + 3 + layer], worth * (boost - 1));
      }
    }
    return seen.subarray(0, pages);
  }

  return (word) => {
    const pages = count(word);
    const having = [0, 0, pages.length];
    for (let i = 0; i < pages.length; i++) {
      const cell = pages[i] * CELL;
      if (cells[cell]) having[0]++;
      if (cells[cell] || cells[cell + 1]) having[1]++;
    }
    // A layer that no page has hands its share to the next.
    const isFunctionWord =
      members[0].index.info.language === 'en' && FUNCTION_WORDS.has(word.form.toLowerCase());
    const scale = isFunctionWord ? RANKING.functionWord : 1;
    let share = 0;
    const rarity = having.map((found, layer) => {
      share += RANKING.layers[layer];
      if (!found) return 0;
      const value = scale * share * Math.log(1 + (size - found + 0.5) / (found + 0.5));
      share = 0;
      return value;
    });
    word.idf = rarity[0] + rarity[1] + rarity[2];

    const scores = new Float32Array(size);
    for (let i = 0; i < pages.length; i++) {
      const cell = pages[i] * CELL;
      let score = MATCHES;
      for (let layer = 0, frequency = 0, best = 0; layer < 3; layer++) {
        frequency += cells[cell + layer];
        best = Math.max(best, cells[cell + 3 + layer]);
        if (frequency) score += rarity[layer] * ((frequency * (k1 + 1)) / (frequency + k1) + presence * best);
        cells[cell + layer] = cells[cell + 3 + layer] = 0;
      }
      scores[pages[i]] = score;
    }
    return scores;
  };
}
