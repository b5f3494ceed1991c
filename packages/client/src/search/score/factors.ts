/** What multiplies a page's score, whichever words the query has. */
import { PAGE_PATH } from '../../format/manifest.js';
import { PageKind } from '../../format/page-ranks.js';
import type { Member } from '../load/corpus.js';
import type { Word } from '../plan/clauses.js';
import type { Signals } from '../types.js';
import type { Slot } from './bonuses/slots.js';
import { RANKING } from './constants.js';

/** Each takes a page's number within its index. */
export interface Factors {
  boost(page: number): number;
  popularity(page: number): number;
  /** Below 1 for a minor page. `slots`, if they are known, show whether the query asks for the page. */
  kind(page: number, slots?: Slot[]): number;
}

/** The share of the query, by rarity, that is in the page's title or path. */
function shareInName(slots: Slot[]): number {
  let [named, asked] = [0, 0];
  for (const { idf, occurrences } of slots) {
    asked += idf;
    if (occurrences.some(({ field }) => field.name === 'title' || field.name === PAGE_PATH)) named += idf;
  }
  return named && named / asked;
}

export function factorsOf({ index }: Member, signals: Signals, places: Word[][]): Factors {
  const { boosts, popularity, kinds } = index.table;
  // With no words to look for, pages are listed as the site orders them.
  const isOn = (signal?: boolean) => signal !== false && places.length > 0;
  const [hasPopularity, hasKinds] = [isOn(signals.popularity), isOn(signals.minorPages)];
  const perDoubling = RANKING.popularity / Math.sqrt(places.length);
  return {
    boost: (page) => boosts[page] ?? 1,
    popularity: (page) =>
      !hasPopularity ? 1 : 1 + perDoubling * Math.min(popularity[page], RANKING.mostPopular),
    kind(page, slots) {
      if (!hasKinds || kinds[page] === PageKind.Plain) return 1;
      if (kinds[page] === PageKind.Stub) return RANKING.stub;
      return RANKING.catchAll + (1 - RANKING.catchAll) * (slots ? shareInName(slots) ** 2 : 0);
    },
  };
}
