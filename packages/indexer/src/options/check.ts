/** The one schema that every way of giving options is held to. */
import * as v from 'valibot';
import { SIGNALS } from '../../../client/src/face/ranking.js';
import { BuildError } from '../common/errors.js';
import type { Options } from './options.js';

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
  noindex: v.optional(v.picklist(['skip', 'index'], 'must be "skip" or "index"')),
  language: v.optional(text),
  fields: v.optional(fieldsSchema),
  boosts: v.optional(v.record(v.string(), weight)),
  pageBoosts: v.optional(v.record(v.string(), weight)),
  pins: v.optional(v.record(text, v.union([text, texts], 'expected a URL or a list of URLs'))),
  signals: v.optional(
    strictOptions(Object.fromEntries(SIGNALS.map((name) => [name, v.optional(v.boolean())]))),
  ),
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
