/**
 * Sorted keys are cut into files at boundaries: file n holds the keys from boundary n − 1 up to, but
 * not including, boundary n. Boundaries are stored front-coded, a line each, led by a character that
 * counts from "0" the code units shared with the line before: car, cat, dog → "0car\n2t\n0dog".
 */

export function sharedPrefix(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  // Half a surrogate pair would not survive UTF-8.
  return a.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

/** The shortest boundary that parts `before` from the greater `after`. */
export function boundaryBetween(before: string, after: string): string {
  const shared = sharedPrefix(before, after);
  const [next] = after.slice(shared.length);
  return shared + next;
}

export function encodeBoundaries(boundaries: string[]): string {
  return boundaries
    .map((boundary, i) => {
      const { length } = sharedPrefix(boundaries[i - 1] ?? '', boundary);
      return String.fromCharCode(48 + length) + boundary.slice(length);
    })
    .join('\n');
}

export function decodeBoundaries(stored: string): string[] {
  let last = '';
  return (stored ? stored.split('\n') : []).map((line) => {
    last = last.slice(0, line.charCodeAt(0) - 48) + line.slice(1);
    return last;
  });
}

/** The number of the file that holds `key`. */
export function fileOf<T>(boundaries: ArrayLike<T>, key: T): number {
  let low = 0;
  for (let high = boundaries.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (boundaries[middle] <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The numbers of the files that hold the keys from `first` to `last`. */
export function filesBetween(boundaries: string[], first: string, last: string): number[] {
  const start = fileOf(boundaries, first);
  return Array.from({ length: fileOf(boundaries, last) - start + 1 }, (_, i) => start + i);
}

export const filesWithPrefix = (boundaries: string[], prefix: string): number[] =>
  filesBetween(boundaries, prefix, `${prefix}\uffff`);
