/**
 * A prefix whose terms fill more than two shards has a digest, so that one letter costs one small file. It has
 * the postings of all its completions, as if they were one term:
 *
 *     cat      page 5: body at 3;                page 9: title at 1
 *     car      page 5: body at 600, 610, 700
 *     c        page 5: body, block 0;            page 9: title at 1
 *
 * Only titles keep their positions and counts. A part of a word is left out where the field has a whole word with the
 * prefix. So is a term that is spelt as the prefix, which a query reads in any case. An older digest may hold it.
 *
 * A file holds the digests of all prefixes that span the same shards, as `pg` and `pg_` may, and its id is the first and
 * last of those shards: "12-17".
 */

import { type Level, PART } from '../text/scan.js';
import { BODY, TITLE } from './manifest.js';
import type { StoredShard } from './shard.js';

export const MAX_PREFIX_SHARDS = 2;
/** Code units in a short prefix. */
export const SHORT_PREFIX = 2;

export type Digest<Terms = StoredShard> = [
  prefix: string,
  /** The postings of all the words that complete it as one term: positions in the title, and brief elsewhere. */
  words: Uint8Array,
  /** The same for parts of words. */
  parts: Uint8Array,
  /** Its most useful completions, with their usefulness to two digits. */
  completions: [form: string, worth: number][],
  /** For a short prefix: the terms that have it as spelling or key, which saves fetching their shard. */
  own: Terms | null,
];

export const digestId = (shards: number[]): string => `${shards[0]}-${shards.at(-1)}`;

/** What a posting adds to its term's usefulness as a completion: titles and headings count most. */
export const postingWorth = (field: number, level: Level): number =>
  (field === BODY ? 1 : field === TITLE ? 8 : 3) * (level === PART ? 0.25 : 1);
