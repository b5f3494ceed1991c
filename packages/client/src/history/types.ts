import type { Search } from '../search/types.js';

/** What a hit gains from having been picked. A weight of 0 turns its part off. */
export interface FrecencyWeights {
  /** The worth of a pick made just now. It halves every week. Default 1. */
  recency?: number;
  /** The worth of each doubling of the number of picks. Default 1. */
  frequency?: number;
  /** Multiplies picks whose query only starts with the one typed. Default 0.7. */
  prefix?: number;
}

export interface HistoryOptions {
  /** The bundle's address, which keeps the sites of one origin apart. Default `/sitesift/`. */
  bundle?: string | URL;
  /** Default `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;
  weights?: FrecencyWeights;
  /** How reluctant predictions are to change places. Default `medium`. */
  stability?: 'low' | 'medium' | 'high';
  /** Favour the pages that are usually visited at this hour and on this weekday. Default `true`. */
  timeWeighting?: boolean;
  /** How many of the latest visits are kept. Default 200. */
  maxVisits?: number;
}

/** A search, a visit, or both: a page picked for a query. */
export interface HistoryEntry {
  query?: string;
  /** With a fragment, the history also keeps the section that was opened. */
  url?: string;
  title?: string;
  /** The heading of that section. */
  section?: string;
  /** The `search.info.version` that the page came from. It saves `prune` from checking the page. */
  version?: string;
}

export interface PredictedPage {
  /** Without a fragment. */
  url: string;
  title: string;
  /** The address and heading of the section at which the page was last opened, if it was. */
  href?: string;
  section?: string;
}

export interface SearchHistory {
  record(entry: HistoryEntry): void;
  /** Gives the same hits, with those raised that were picked for this query or one that starts with it. */
  rerank<T extends { url: string }>(query: string, hits: readonly T[]): T[];
  /** The latest queries, the newest first. Default limit: 5. */
  recent(limit?: number): string[];
  /** The pages likeliest to be wanted next. Default limit: 5. */
  predict(limit?: number): PredictedPage[];
  /** Forgets a query or a page, and what was learnt from it. */
  remove(entry: Pick<HistoryEntry, 'query' | 'url'>): void;
  clear(): void;
  /** Forgets the pages that are gone from the site. It fetches nothing unless the bundle has changed. */
  prune(search: Pick<Search, 'existing' | 'info'>): Promise<void>;
}
