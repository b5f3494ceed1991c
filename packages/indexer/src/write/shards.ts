/** Cuts the terms into shards. */
import { isDeepStrictEqual } from 'node:util';
import { boundaryBetween, fileOf } from '../../../client/src/face/format.js';
import { growingFactors } from '../common/steps.js';
import { changeTerm, type Difference, forEachDifference, type KeyedTerm, termWith } from '../merge/terms.js';
import { Cutter } from './cuts.js';
import { type Key, listKeys, refreshKeys } from './keys.js';
import { planDigests } from './plan-digests.js';

/** The most bytes of postings that are stored twice to save a round trip. */
const LARGEST_COPY = 500;

export interface Sharding {
  terms: KeyedTerm[];
  /** Only a next build needs them. */
  keys: Key[];
  boundaries: string[];
  shards: KeyedTerm[][];
  /** See `planDigests`. */
  digests: Map<string, string[]>;
}

/** Cuts the smallest shards, from `least` bytes up, that come to at most `quota` files with their digests. */
function fitShards(keys: Key[], least: number, quota: number) {
  const cutter = new Cutter(keys);
  for (const factors = growingFactors(cutter.total / Math.max(1, quota) / least); ; ) {
    const cuts = cutter.cut(least * factors.next().value);
    const boundaries = cuts.map((at) => boundaryBetween(keys[at].floor, keys[at].text));
    const digests = planDigests(boundaries);
    if (!boundaries.length || boundaries.length + 1 + digests.size <= quota) return { boundaries, digests };
  }
}

/** Files each term under its key, and under its spelling too where that lies in another shard. */
function fillShards(terms: KeyedTerm[], boundaries: string[]): KeyedTerm[][] {
  const shards = Array.from({ length: boundaries.length + 1 }, (): KeyedTerm[] => []);
  let id = 0;
  for (const term of terms) {
    while (id < boundaries.length && boundaries[id] <= term.key) id++;
    shards[id].push(term);
    const { spelling, key } = term;
    if (spelling === key || (spelling > key && (id === boundaries.length || spelling < boundaries[id])))
      continue;
    const other = fileOf(boundaries, spelling);
    if (other !== id) shards[other].push(term);
  }
  return shards;
}

/** A shard as it is stored. A large term whose key lies before the shard's `start` becomes a pointer. */
export const withPointers = (shard: KeyedTerm[], start = ''): KeyedTerm[] =>
  shard.map((term) =>
    term.key < start && term.postings.length > LARGEST_COPY
      ? termWith(term, { postings: new Uint8Array(0) })
      : term,
  );

/** Only the shards that change are new arrays. */
function patchShards({ shards: last, boundaries }: Sharding, changes: Difference[]): KeyedTerm[][] {
  const shards = [...last];
  for (const { term, after } of changes) {
    for (const id of new Set([fileOf(boundaries, term.key), fileOf(boundaries, term.spelling)])) {
      if (shards[id] === last[id]) shards[id] = [...last[id]];
      changeTerm(shards[id], term, () => after);
    }
  }
  return shards;
}

/** `last` is used up. It saves time when few terms have changed since, and makes no difference to the result. */
export function cutShards(terms: KeyedTerm[], least: number, quota: number, last?: Sharding): Sharding {
  const changes: Difference[] = [];
  if (last) forEachDifference(last.terms, terms, (change) => changes.push(change));
  const keys = last?.keys ?? listKeys(terms);
  for (const { term } of changes) refreshKeys(keys, terms, term.key);
  const { boundaries, digests } = fitShards(keys, least, quota);
  const isCutAlike = last && isDeepStrictEqual(last.boundaries, boundaries);
  const shards = isCutAlike ? patchShards(last, changes) : fillShards(terms, boundaries);
  return { terms, keys, boundaries, shards, digests };
}
