import type { Signals } from '../../../client/src/face/ranking.js';

/** Where a value comes from: a path such as `author.name`, several paths joined, or a function. */
// biome-ignore lint/suspicious/noExplicitAny: the shape of a record is the caller's to declare
export type FieldSource = string | string[] | ((data: any) => unknown);

export interface FieldOptions {
  /** Defaults to the field's name. */
  from?: FieldSource;
  boost?: number;
  /** `false` stores the value without searching it. Default `true`. */
  search?: boolean;
  /** Return the value in the hit's `meta`. Default `true`. */
  store?: boolean;
  filter?: boolean;
  sort?: boolean;
}

/** A field in its long form: `'name'` is short for `{ from: 'name' }`. */
export function fieldOptions(field: FieldSource | FieldOptions | undefined): FieldOptions {
  return typeof field === 'object' && !Array.isArray(field) ? field : { from: field };
}

/** The options of the build API, the integrations, the command line and `sitesift.config.*`. */
export interface Options {
  /** The bundle's folder. Integrations resolve it against the site's output folder. */
  out?: string;
  /** The path or URL that hits' links start with. Default: found from the bundle's address. */
  base?: string;
  /** `false` drops the closing slash from links, for hosts that serve `/guide` and not `/guide/`. */
  trailingSlash?: boolean;
  /** Globs of the files to read, relative to the folder. */
  include?: string[];
  exclude?: string[];
  /** The elements that hold a page's content. */
  rootSelector?: string;
  excludeSelectors?: string[];
  /** What to do with pages whose robots meta tag says `noindex`. Default: skip them, unless every page has it. */
  noindex?: 'skip' | 'index';
  /** Index every page as this language, whatever it declares. */
  language?: string;
  /** Maps front matter and records to built-in fields, and declares further ones. */
  fields?: Record<string, FieldSource | FieldOptions>;
  /** The worth of a match in each field, where `body` is 1. */
  boosts?: Record<string, number>;
  /** Score multipliers by URL glob, such as `{ '/blog/**': 0.5 }`. */
  pageBoosts?: Record<string, number>;
  /** The pages that come first for a query, such as `{ pricing: ['/plans/'] }`. */
  pins?: Record<string, string | string[]>;
  /** Turns parts of ranking off, such as `{ popularity: false }`. */
  signals?: Signals;
  /** BM25's term frequency saturation. */
  k1?: number;
  /** BM25's length normalisation, from 0 to 1. */
  b?: number;
  /** Groups of words or phrases that find each other. */
  synonyms?: string[][];
  /** Words that a query ignores unless it has no others. */
  stopWords?: string[];
  /** Default `true`. */
  stemming?: boolean;
  /** Let Latin spellings find words in other scripts. Default `false`. */
  transliterate?: boolean;
  /** Rewrites each text before it is indexed and stored. */
  transformText?: (text: string, context: { field: string; url: string }) => string;
  /** Gives the spellings that find a lower-case word: `null` to drop it, `undefined` to leave it. */
  transformTerm?: (term: string, context: { language: string }) => string | string[] | null | undefined;
  /** The most files that the bundle may have. Default 5,000, and more for a site of over 25,000 pages. */
  maxFiles?: number;
  /** The size in bytes that a term shard aims for. Default: grows with the site. */
  shardSize?: number;
  /** Default: the number of cores. */
  threads?: number;
}
