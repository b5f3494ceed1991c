/** Where a match lies in a plain text: UTF-16 offsets, the end excluded. */
export type Range = [start: number, end: number];

export interface BundleOptions {
  /** The bundle's folder: a URL or, in Node, also a path. */
  bundle: string | URL;
  /** The path or URL that the bundle's links start with. Default: the bundle's parent. */
  base?: string;
  /** Multiplies the scores of this bundle's hits. Default 1. */
  weight?: number;
}

export interface SearchOptions extends Partial<Omit<BundleOptions, 'weight'>> {
  /** Several bundles, searched as one. Use it in place of `bundle`. */
  bundles?: (string | URL | BundleOptions)[];
  /** A language tag, or `*` for all. Default: `<html lang>`, else the largest index. */
  language?: string;
  /** Milliseconds without a byte after which a request has failed. Default 15,000. */
  timeout?: number;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** The structured form of the query syntax. A string is read as plain words, with no syntax. */
export type Query =
  | string
  | { and: Query[] }
  | { or: Query[] }
  | { not: Query }
  | {
      text: string;
      /** A field or a filter. */
      field?: string;
      /** Default `words`. `start` and `end` apply to the title. */
      match?: 'words' | 'phrase' | 'prefix' | 'exact' | 'start' | 'end';
    };

export type FilterValue = string | number | boolean | Date;

/** A value, any of several, all of several, or a range. Dates may be `Date`s or ISO strings. */
export type Condition =
  | FilterValue
  | FilterValue[]
  | { all: FilterValue[] }
  | { gt?: FilterValue; gte?: FilterValue; lt?: FilterValue; lte?: FilterValue };

/** Conditions by filter name, all of which must hold. An empty list of values is no condition. */
export interface Filters {
  and?: Filters[];
  or?: Filters[];
  not?: Filters;
  [name: string]: Condition | Filters | Filters[] | undefined;
}

export interface RequestOptions {
  /** Default 10; 5 for `suggest`. */
  limit?: number;
  /** Overrides the `language` given to `createSearch`. */
  language?: string;
  signal?: AbortSignal;
}

export interface JumpOptions extends RequestOptions {
  filters?: Filters;
}

/** The parts of ranking that can be turned off with `false`. */
export interface Signals {
  linkText?: boolean;
  popularity?: boolean;
  pagePath?: boolean;
  abbreviations?: boolean;
  titleCoverage?: boolean;
  sections?: boolean;
  proximity?: boolean;
  questions?: boolean;
  copies?: boolean;
  minorPages?: boolean;
  joinedWords?: boolean;
  insideWords?: boolean;
  pins?: boolean;
}

export interface QueryOptions extends RequestOptions {
  offset?: number;
  filters?: Filters;
  /** The filters whose values to count, or `true` for every one but `date`. */
  facets?: string[] | true;
  /** A sort key or filter, such as `date` or `title`; `-date` sorts downwards. Default: by score. */
  sort?: string;
  /** Read the last word as unfinished, unless a space follows it. Default `true`. */
  prefix?: boolean;
  /** The most edits that a word may be corrected by. Default 2. */
  typos?: 0 | 1 | 2;
  /** Replaces the boosts of the named fields. */
  boosts?: Record<string, number>;
  k1?: number;
  b?: number;
  /** Overrides the site's, signal by signal. */
  signals?: Signals;
  /** The URL of the page that the visitor is on. Its version of the site is preferred. Default: `location`. */
  from?: string;
  minScore?: number;
  caseSensitive?: boolean;
  /** In characters. Default 160. */
  excerptLength?: number;
  /** Give each hit an `explanation`. */
  explain?: boolean;
}

export interface Section {
  url: string;
  title: string;
  titleRanges: Range[];
  /** The heading that this one stands under, unless that is the page's title. */
  parent?: string;
  excerpt: string;
  excerptRanges: Range[];
}

/** What the score is made of: the sum of `parts`, times each of `factors`. */
export interface Explanation {
  parts: { reason: string; value: number }[];
  factors: { reason: string; value: number }[];
}

export interface Hit {
  url: string;
  /** Where the hit should open: the section that its excerpt came from, or `url` if the whole page is the match. */
  href: string;
  title: string;
  titleRanges: Range[];
  excerpt: string;
  excerptRanges: Range[];
  score: number;
  /** Up to three, the best first. */
  sections: Section[];
  language: string;
  tags: string[];
  breadcrumb: string[];
  collection?: string;
  description?: string;
  /** ISO 8601. */
  date?: string;
  image?: string;
  /** Stored fields. */
  meta: Record<string, unknown>;
  /** The page lacks some of the query's words. */
  partial: boolean;
  explanation?: Explanation;
}

export interface Results {
  hits: Hit[];
  total: number;
  /** The words that were read as others. */
  corrections: { from: string; to: string }[];
  /** The query's text with those corrections made; absent when there are none. */
  corrected?: string;
  /** The commonest value first. A filter's own top-level condition does not narrow its counts. */
  facets: Record<string, { value: string | number; count: number }[]>;
}

export interface TitleHit {
  url: string;
  title: string;
  titleRanges: Range[];
}

export interface SearchInfo {
  /** Changes whenever the bundle's content does. */
  version: string;
  /** Pages by language. */
  languages: Record<string, number>;
  filters: string[];
  /** The keys made for sorting, `date` among them when a page has one. */
  sorts: string[];
}

export interface Search {
  /** An empty query lists every page that passes the filters. */
  query(query: Query, options?: QueryOptions): Promise<Results>;
  /** Gives `text` with its last word completed, the most useful completion first. */
  suggest(text: string, options?: RequestOptions): Promise<string[]>;
  /** Matches titles as an editor's file finder does: `gtstd` finds "Getting Started". */
  jump(text: string, options?: JumpOptions): Promise<TitleHit[]>;
  /** Gives those of the URLs that are still pages of the site, in any language. Fragments are ignored. */
  existing(urls: string[], options?: Pick<RequestOptions, 'signal'>): Promise<string[]>;
  /** Describes the bundle as last loaded. */
  readonly info: SearchInfo;
}
