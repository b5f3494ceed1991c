/** Puts the pages that pass the filters in their final order. */
import type { Corpus } from '../load/corpus.js';
import { RANKING } from '../score/constants.js';
import { TIERS } from '../score/match.js';
import type { Scoring } from '../score/score-pages.js';
import type { Settings } from '../settings.js';
import { best, byScore, type Comparison } from './compare.js';
import { demoteCopies } from './copies.js';

export interface Ordering {
  /** Up to the last one asked for. */
  first: number[];
  /** For an explanation: what multiplied a score so that it fits its place, by page or by tier. */
  raised: Map<number, number>;
  scales: Float64Array;
  pinned: number[];
}

/** Scores must fall down the list, for callers that merge or cut by them. So each tier is scaled to fit below the last. */
function scaleTiers({ scores, tiers }: Scoring, pages: number[]): Float64Array {
  const least = new Float64Array(TIERS).fill(Infinity);
  const most = new Float64Array(TIERS);
  for (const page of pages) {
    if (scores[page] < least[tiers[page]]) least[tiers[page]] = scores[page];
    if (scores[page] > most[tiers[page]]) most[tiers[page]] = scores[page];
  }
  let floor = Infinity;
  const scales = most.map((highest, tier) => {
    const scale = Math.min(1, (RANKING.step * floor) / highest || 1);
    floor = Math.min(floor, least[tier] * scale);
    return scale;
  });
  for (const page of pages) scores[page] *= scales[tiers[page]];
  return scales;
}

/** Changes the scores, so that they agree with the order. `pinned` are among `pages`. */
export function orderPages(
  corpus: Corpus,
  scoring: Scoring,
  pages: number[],
  pinned: number[],
  sort: Comparison | undefined,
  { offset, limit, signals, from }: Settings,
): Ordering {
  const { scores, tiers, partial, places } = scoring;
  const others = pinned.length ? pages.filter((page) => !pinned.includes(page)) : pages;
  const hasCopies = signals.copies !== false && places.length > 0;
  const raised = hasCopies ? demoteCopies(corpus, scoring, others, from) : new Map<number, number>();
  const scales = scaleTiers(scoring, others);

  const tie = byScore(scores, tiers);
  const order: Comparison = sort ? (a, b) => partial[a] - partial[b] || sort(a, b) || tie(a, b) : tie;
  const first = best(others, offset + limit, order);
  let above = scores[first[0]] ?? 0;
  for (const page of [...pinned].reverse()) {
    above = Math.max(scores[page], above / RANKING.step) || 1;
    scores[page] = above;
    partial[page] = 0;
  }
  return { first: [...pinned, ...first].slice(0, offset + limit), raised, scales, pinned };
}
