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

/** Lower is better. Among boundaries of one length, a hash decides. */
export function rankOfGap(before: string, after: string): number {
  let shared = 0;
  while (shared < before.length && before.charCodeAt(shared) === after.charCodeAt(shared)) shared++;
  return shared + hashText(after, shared + 1) / 2 ** 32;
}

/** `ranks[i]` is that of the gap before item i. Gives the items that start a file, but for the first. */
export function chooseCuts(sizes: number[], ranks: number[], target: number): number[] {
  const before = new Float64Array(sizes.length + 1);
  for (let i = 0; i < sizes.length; i++) before[i + 1] = before[i] + sizes[i];
  const least = target * SMALLEST;

  function bestGap(from: number, to: number): number {
    let [first, last] = [from + 1, to - 1];
    while (first < to && before[first] - before[from] < least) first++;
    while (last > from && before[to] - before[last] < least) last--;
    if (first > last) return evenestGap(from, to);
    let best = first;
    for (let at = first + 1; at <= last; at++) if (ranks[at] < ranks[best]) best = at;
    return best;
  }

  /** Beside one huge item no gap leaves enough on both sides. Its neighbours should not have to fetch it. */
  function evenestGap(from: number, to: number): number {
    const smallerSide = (at: number) => Math.min(before[at] - before[from], before[to] - before[at]);
    let best = from + 1;
    for (let at = best + 1; at < to; at++) if (smallerSide(at) > smallerSide(best)) best = at;
    return best;
  }

  const cuts: number[] = [];
  function split(from: number, to: number): void {
    if (to - from < 2 || before[to] - before[from] <= target * LARGEST) return;
    const at = bestGap(from, to);
    split(from, at);
    cuts.push(at);
    split(at, to);
  }
  split(0, sizes.length);
  return cuts;
}
