/**
 * The keys of sorted terms, with what it takes to cut between them. A term is stored under its key, and again under its
 * spelling if that falls in another shard. Ending a shard between `run` and `running` would store `running` twice.
 */
import { countBefore } from '../common/count-before.js';
import type { KeyedTerm } from '../merge/terms.js';
import { rankOfGap } from './cuts.js';

/** Added to the rank of a gap at which a cut stores a term twice, so that any other gap is better. */
const COPYING = 1000;

export interface Key {
  text: string;
  /** Its terms' bytes. */
  size: number;
  /** Of the gap before it. */
  rank: number;
  /** The text that a boundary before it should come after. */
  floor: string;
  /** The last key so far, or a later spelling that starts with its own key, as `running` does. */
  reach: string;
}

/** The key of the term at `start`, and where the next key's terms start. */
function readKey(terms: KeyedTerm[], start: number, before?: Key): { key: Key; end: number } {
  const text = terms[start].key;
  let reach = before?.reach ?? '';
  const isClean = text > reach;
  const floor = isClean ? reach : (before?.text ?? '');
  if (isClean) reach = text;
  let [size, end] = [0, start];
  for (; terms[end]?.key === text; end++) {
    const { spelling, postings, form } = terms[end];
    if (spelling > reach && spelling.startsWith(text)) reach = spelling;
    size += postings.length + form.length / 2 + 3;
  }
  return { key: { text, size, rank: rankOfGap(floor, text) + (isClean ? 0 : COPYING), floor, reach }, end };
}

export function listKeys(terms: KeyedTerm[]): Key[] {
  const keys: Key[] = [];
  refreshKeys(keys, terms, '');
  return keys;
}

/** Reads the keys again from `changed` on, until a later one is as it was. Call it for each changed key, in order. */
export function refreshKeys(keys: Key[], terms: KeyedTerm[], changed: string): void {
  let at = countBefore(keys, ({ text }) => text < changed);
  for (let start = countBefore(terms, ({ key }) => key < changed); start < terms.length; at++) {
    const { key, end } = readKey(terms, start, keys[at - 1]);
    start = end;
    while (at < keys.length && keys[at].text < key.text) keys.splice(at, 1);
    const old = keys.at(at)?.text === key.text ? keys[at] : undefined;
    if (old || at === keys.length) keys[at] = key;
    else keys.splice(at, 0, key);
    if (key.text > changed && old?.reach === key.reach) return;
  }
  keys.length = at;
}
