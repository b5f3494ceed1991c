import * as v from 'valibot';
import { BuildError } from './errors.js';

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
  /** Index every page as this language, whatever it declares. */
  language?: string;
  /** Maps front matter and records to built-in fields, and declares further ones. */
  fields?: Record<string, FieldSource | FieldOptions>;
  /** The worth of a match in each field, where `body` is 1. */
  boosts?: Record<string, number>;
  /** Score multipliers by URL glob, such as `{ '/blog/**': 0.5 }`. */
  pageBoosts?: Record<string, number>;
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

/** An object schema whose complaint about an unknown key lists the valid ones. */
export function strictOptions<T extends v.ObjectEntries>(entries: T) {
  return v.strictObject(entries, (issue) =>
    issue.expected === 'never'
      ? `unknown option. The valid ones are: ${Object.keys(entries).join(', ')}`
      : `expected ${issue.expected}, got ${issue.received}`,
  );
}

const text = v.pipe(v.string(), v.nonEmpty('must not be empty'));
const texts = v.array(text);
const weight = v.pipe(v.number(), v.finite(), v.minValue(0, 'must be 0 or more'));
const count = (least: number) =>
  v.pipe(v.number(), v.integer('must be a whole number'), v.minValue(least, `must be ${least} or more`));
const fieldSource = v.union([text, texts, v.function()]);
const fieldOptions = strictOptions({
  from: v.optional(fieldSource),
  boost: v.optional(weight),
  search: v.optional(v.boolean()),
  store: v.optional(v.boolean()),
  filter: v.optional(v.boolean()),
  sort: v.optional(v.boolean()),
});
const isPlainObject = (input: unknown) => typeof input === 'object' && !Array.isArray(input);

export const fieldsSchema = v.record(
  v.string(),
  v.lazy((input) => (isPlainObject(input) ? fieldOptions : fieldSource)),
);

const entries = {
  out: v.optional(text),
  base: v.optional(text),
  trailingSlash: v.optional(v.boolean()),
  include: v.optional(texts),
  exclude: v.optional(texts),
  rootSelector: v.optional(text),
  excludeSelectors: v.optional(texts),
  language: v.optional(text),
  fields: v.optional(fieldsSchema),
  boosts: v.optional(v.record(v.string(), weight)),
  pageBoosts: v.optional(v.record(v.string(), weight)),
  k1: v.optional(weight),
  b: v.optional(v.pipe(weight, v.maxValue(1, 'must be from 0 to 1'))),
  synonyms: v.optional(v.array(texts)),
  stopWords: v.optional(texts),
  stemming: v.optional(v.boolean()),
  transliterate: v.optional(v.boolean()),
  transformText: v.optional(v.function()),
  transformTerm: v.optional(v.function()),
  maxFiles: v.optional(count(100)),
  shardSize: v.optional(count(1)),
  threads: v.optional(count(1)),
} satisfies Record<keyof Options, v.GenericSchema>;

export const OPTION_NAMES = Object.keys(entries);
export const FIELD_OPTION_NAMES = Object.keys(fieldOptions.entries);

/**
 * Validates options and returns them. `source` names where they were written, for the error.
 * An integration passes the schemas of its own options as `extra`.
 */
export function checkOptions<T extends Options = Options>(
  input: unknown,
  source: string,
  extra: v.ObjectEntries = {},
): T {
  const result = v.safeParse(strictOptions({ ...entries, ...extra }), input ?? {});
  if (result.success) return (input ?? {}) as T;
  throw new BuildError(
    result.issues.map((issue) => {
      const path = v.getDotPath(issue);
      return { file: source, cause: path ? `"${path}": ${issue.message}` : issue.message };
    }),
  );
}
