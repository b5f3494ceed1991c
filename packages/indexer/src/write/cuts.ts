/**
 * Cuts sorted keys into files so that a change moves only the cuts beside it. Cutting by a running total
 * would move every cut after it.
 *
 * Each gap between two keys has a rank that depends on those keys alone. A range that is too large is split at
 * its best gap, and so is each half, until all fit. The best gaps are those with the shortest boundary:
 *
 *     cab  cap  car  cat  cob  cod  dog  dot
 *        3    3    3    2    3    1    3        the boundary's length: "d" first, then "co"
 *
 * Short boundaries also keep the manifest small, and the words with one prefix in few files.
 */
import { hashText } from '../../../client/src/face/format.js';

/** Files then come to between a half and one and a half times the size that is aimed for. */
const LARGEST = 1.5;
const SMALLEST = 0.5;
const STRETCH = 32;

/** Lower is better. Among boundaries of one length, a hash decides. */
export function rankOfGap(before: string, after: string): number {
  let shared = 0;
  while (shared < before.length && before.charCodeAt(shared) === after.charCodeAt(shared)) shared++;
  return shared + hashText(after, shared + 1) / 2 ** 32;
}

/** Tries one size of file after another on the same items. */
export class Cutter {
  readonly total: number;
  /** By item: the size of all before it, and the rank of the gap before it. */
  private readonly before: Float64Array;
  private readonly ranks: Float64Array;
  /** The best gap of each `STRETCH` items. */
  private readonly stretches: number[] = [];

  constructor(items: { size: number; rank: number }[]) {
    this.before = new Float64Array(items.length + 1);
    this.ranks = new Float64Array(items.length);
    for (let i = 0; i < items.length; i++) {
      this.before[i + 1] = this.before[i] + items[i].size;
      this.ranks[i] = items[i].rank;
      const stretch = Math.floor(i / STRETCH);
      if (i % STRETCH === 0 || this.ranks[i] < this.ranks[this.stretches[stretch]])
        this.stretches[stretch] = i;
    }
    this.total = this.before[items.length];
  }

  /** Gives the items that start a file, but for the first. */
  cut(target: number): number[] {
    const cuts: number[] = [];
    const split = (from: number, to: number) => {
      if (to - from < 2 || this.before[to] - this.before[from] <= target * LARGEST) return;
      const at = this.bestGap(from, to, target * SMALLEST);
      split(from, at);
      cuts.push(at);
      split(at, to);
    };
    split(0, this.ranks.length);
    return cuts;
  }

  private bestGap(from: number, to: number, least: number): number {
    const { before } = this;
    let [first, last] = [from + 1, to - 1];
    while (first < to && before[first] - before[from] < least) first++;
    while (last > from && before[to] - before[last] < least) last--;
    if (first > last) return this.evenestGap(from, to);
    return this.bestOf(first, last + 1);
  }

  /** The first of the best gaps in a range. Whole stretches inside it are known by their best. */
  private bestOf(from: number, to: number): number {
    const { ranks, stretches } = this;
    let best = from;
    for (let at = from; at < to; ) {
      const isStretch = at % STRETCH === 0 && at + STRETCH <= to;
      const gap = isStretch ? stretches[at / STRETCH] : at;
      if (ranks[gap] < ranks[best]) best = gap;
      at += isStretch ? STRETCH : 1;
    }
    return best;
  }

  /** Beside one huge item no gap leaves enough on both sides. Its neighbours should not have to fetch it. */
  private evenestGap(from: number, to: number): number {
    const { before } = this;
    const smallerSide = (at: number) => Math.min(before[at] - before[from], before[to] - before[at]);
    let best = from + 1;
    for (let at = best + 1; at < to; at++) if (smallerSide(at) > smallerSide(best)) best = at;
    return best;
  }
}
