/**
 * Cuts the terms into shards. A term is stored under its key, and again under its spelling if that falls in
 * another shard. Ending a shard between `run` and `running` would therefore store `running` twice.
 */
import { boundaryBetween, fileOf } from '../../../client/src/face/format.js';
import type { KeyedTerm } from '../merge/merge.js';
import { chooseCuts, rankOfGap } from './cuts.js';

/** Added to the rank of a gap at which a cut stores a term twice, so that any other gap is better. */
const COPYING = 1000;

const sizeOf = (term: KeyedTerm) => term.postings.length + term.form.length / 2 + 3;

/** The keys of sorted terms, each with its terms' bytes and the gap before it. The terms of one key stay together. */
export class KeyList {
  private readonly keys: string[] = [];
  private readonly sizes: number[] = [];
  private readonly ranks: number[] = [];
  /** For each key, the text that a boundary before it should come after. */
  private readonly floors: string[] = [];
  size = 0;

  constructor(terms: KeyedTerm[]) {
    const { keys, sizes } = this;
    /** The last key so far, or a later spelling that starts with its own key, as `running` does. */
    let reach = '';
    for (const term of terms) {
      const { key, spelling } = term;
      if (key !== keys[keys.length - 1]) {
        const isClean = key > reach;
        const floor = isClean ? reach : (keys.at(-1) ?? '');
        this.floors.push(floor);
        this.ranks.push(rankOfGap(floor, key) + (isClean ? 0 : COPYING));
        keys.push(key);
        sizes.push(0);
        if (isClean) reach = key;
      }
      if (spelling > reach && spelling.startsWith(key)) reach = spelling;
      sizes[sizes.length - 1] += sizeOf(term);
      this.size += sizeOf(term);
    }
  }

  /** The boundaries for shards of about `target` bytes. */
  cut(target: number): string[] {
    return chooseCuts(this.sizes, this.ranks, target).map((at) =>
      boundaryBetween(this.floors[at], this.keys[at]),
    );
  }
}

/** Files each term under its key, and under its spelling too where that lies in another shard. */
export function fillShards(terms: KeyedTerm[], boundaries: string[]): KeyedTerm[][] {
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
