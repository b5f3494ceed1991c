import type { Range } from '../search/types.js';

/** Cuts a text at its ranges, and passes each match through `wrap`. */
export function splitAtRanges<T>(text: string, ranges: Range[], wrap: (match: string) => T): (string | T)[] {
  const parts: (string | T)[] = [];
  let done = 0;
  for (const [start, end] of ranges) {
    if (start < done) continue;
    parts.push(text.slice(done, start), wrap(text.slice(start, end)));
    done = end;
  }
  return [...parts, text.slice(done)];
}
