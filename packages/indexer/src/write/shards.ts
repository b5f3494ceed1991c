/** Cuts the terms into shards. */
import { boundaryBetween, fileOf } from '../../../client/src/format/ranges.js';
import { compareText } from '../common/compare.js';
import type { KeyedTerm } from '../merge/merge.js';

/** By key, then text. Plain strings sort much faster than objects, so only the keys are sorted as a whole. */
export function sortTerms(terms: KeyedTerm[]): KeyedTerm[] {
  const groups = new Map<string, KeyedTerm[]>();
  for (const term of terms) if (groups.get(term.key)?.push(term) === undefined) groups.set(term.key, [term]);
  const compare = (a: KeyedTerm, b: KeyedTerm) =>
    compareText(a.text, b.text) || compareText(a.form, b.form) || a.level - b.level;
  const sorted: KeyedTerm[] = [];
  for (const key of [...groups.keys()].sort()) {
    const group = groups.get(key) as KeyedTerm[];
    for (const term of group.length > 1 ? group.sort(compare) : group) sorted.push(term);
  }
  return sorted;
}

export const sizeOf = (term: KeyedTerm): number => term.postings.length + term.form.length / 2 + 3;

/** The boundaries for shards of about `target` bytes. The terms of one key stay together. */
export function cutShards(terms: KeyedTerm[], target: number): string[] {
  const boundaries: string[] = [];
  let size = 0;
  /** The greatest key, or spelling close to its key, in the shard so far. A cut below it costs a copy. */
  let reach = '';
  for (let start = 0, end = 0; start < terms.length; start = end) {
    const { key } = terms[start];
    let own = 0;
    let ownReach = key;
    for (; end < terms.length && terms[end].key === key; end++) {
      const { spelling } = terms[end];
      own += sizeOf(terms[end]);
      if (spelling > ownReach && spelling.startsWith(key)) ownReach = spelling;
    }
    const isClean = key > reach;
    if (size && size + own > target * (isClean ? 1 : 2) && (size > target / 4 || own > target)) {
      boundaries.push(boundaryBetween(isClean ? reach : terms[start - 1].key, key));
      size = 0;
      reach = '';
    }
    size += own;
    if (ownReach > reach) reach = ownReach;
  }
  return boundaries;
}

/** Files each term under its key, and under its spelling too where that lies in another shard. */
export function fillShards(terms: KeyedTerm[], boundaries: string[]): KeyedTerm[][] {
  const shards = Array.from({ length: boundaries.length + 1 }, (): KeyedTerm[] => []);
  let id = 0;
  for (const term of terms) {
    while (id < boundaries.length && boundaries[id] <= term.key) id++;
    shards[id].push(term);
    const other = term.spelling === term.key ? id : fileOf(boundaries, term.spelling);
    if (other !== id) shards[other].push(term);
  }
  return shards;
}
