/** Finishes the scores of matching pages: boosts, bonuses for the best, and partial matches kept below. */

import { type Corpus, memberOf } from '../load/corpus.js';
import { pause } from '../pause.js';
import { proximityBonus, type Slots, titleBonus } from './bonuses.js';
import { RANKING } from './constants.js';
import type { Matching } from './match.js';
import { type Evidence, findEvidence } from './occurrences.js';
import { best, byScore } from './order.js';
import type { Weights } from './weights.js';

export interface Ranking {
  /** Of the pages that were scored again. */
  evidence: Map<number, Evidence>;
  /** That of the best page. */
  top?: Evidence;
  bonusesOf(page: number): [title: number, proximity: number];
  factorsOf(page: number): [boost: number, weight: number];
  /** What the scores of partial matches were multiplied by. */
  scale: number;
}

/** Changes `matching.scores` in place for `pages`. */
export async function rank(
  corpus: Corpus,
  matching: Matching,
  pages: number[],
  slots: Slots,
  weights: Weights,
): Promise<Ranking> {
  const { scores, partial } = matching;
  const factorsOf: Ranking['factorsOf'] = (page) => {
    const { bundle, index, offset } = memberOf(corpus, page);
    return [index.table.boosts[page - offset] ?? 1, bundle.source.weight];
  };
  const isBoosted = corpus.members.some(
    ({ bundle, index }) => bundle.source.weight !== 1 || index.table.boosts.length,
  );
  const factorOf = (page: number) => (isBoosted ? factorsOf(page).reduce((a, b) => a * b) : 1);
  if (isBoosted) for (const page of pages) scores[page] *= factorOf(page);

  const order = byScore(scores, partial);
  const top = slots.length ? best(pages, RANKING.reranked, order) : [];
  await pause();
  const found = findEvidence(slots.flat(), top, corpus.size, weights);
  await pause();
  const evidence = new Map(top.map((page, i) => [page, found[i]]));
  const bonusesOf: Ranking['bonusesOf'] = (page) => {
    const own = evidence.get(page);
    return own ? [titleBonus(slots, own, memberOf(corpus, page), page), proximityBonus(slots, own)] : [0, 0];
  };
  for (const page of top) {
    const [title, proximity] = bonusesOf(page);
    scores[page] += (title + proximity) * factorOf(page);
  }

  let leastWhole = Infinity;
  let mostPartial = 0;
  for (const page of pages) {
    if (partial[page]) mostPartial = Math.max(mostPartial, scores[page]);
    else leastWhole = Math.min(leastWhole, scores[page]);
  }
  // Scores must fall down the list, for callers that merge or cut by them.
  const scale = Math.min(1, (0.9 * leastWhole) / mostPartial || 1);
  if (scale < 1) for (const page of pages) if (partial[page]) scores[page] *= scale;

  return { evidence, top: evidence.get(best(top, 1, order)[0]), bonusesOf, factorsOf, scale };
}
