import type { Visit } from './store.js';
import type { FrecencyWeights } from './types.js';
import { isSamePage } from './urls.js';

const DAY = 86_400_000;
/** Days in which a pick's recency halves: last week's task gives way to today's. */
const RECENCY_HALF_LIFE = 7;
/** Days in which a pick counts half towards frequency: habits fade too, but slowly. */
const FREQUENCY_HALF_LIFE = 90;
/** The worth of being the engine's first hit: above a lone pick of a year ago, below one of this season. */
const FIRST_PLACE = 0.25;

/** Orders hits by their picks for `query` and for queries that start with it. Queries are normalised. */
export function rerank<T extends { url: string }>(
  hits: readonly T[],
  query: string,
  visits: Visit[],
  { recency = 1, frequency = 1, prefix = 0.7 }: FrecencyWeights = {},
): T[] {
  const now = Date.now();
  const picks = query ? visits.filter((visit) => visit.query.startsWith(query)) : [];

  function frecency(url: string): number {
    let latest = 0;
    let count = 0;
    for (const pick of picks) {
      if (!isSamePage(pick.url, url)) continue;
      const match = pick.query === query ? 1 : prefix;
      const days = Math.max(0, now - pick.time) / DAY;
      latest = Math.max(latest, match * 0.5 ** (days / RECENCY_HALF_LIFE));
      count += match * 0.5 ** (days / FREQUENCY_HALF_LIFE);
    }
    return recency * latest + frequency * Math.log2(1 + count);
  }

  return hits
    .map((hit, rank) => ({ hit, worth: frecency(hit.url) + FIRST_PLACE / (rank + 1) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ hit }) => hit);
}
