/** Reads the version in a URL such as `/docs/v2.1/install/`. */

const NUMBERED = /^(?:v|ver|version|release)?[-_]?(\d+(?:\.(?:\d+|x))*)(?:-\w+)?$/i;
const CURRENT = /^(?:latest|stable|current)$/i;
const UNRELEASED = /^(?:next|dev|devel|beta|nightly|canary|main|master)$/i;
const RETIRED = /^(?:old|legacy|archived?|previous|deprecated)$/i;

export interface Version {
  /** The URL up to the end of the version: `/docs/v2.1/`. */
  folder: string;
  /** The URL without the version, which the page's other versions share: `/docs/install/`. */
  rest: string;
  /** Greater is newer, number by number. */
  order: number[];
  /** A bare number, which may as well be a year, a chapter or an id. */
  isDoubtful: boolean;
}

/** A page whose URL names no version is taken for the current one. */
export const CURRENT_ORDER = [Infinity];

function orderOf(name: string): number[] | undefined {
  if (CURRENT.test(name)) return CURRENT_ORDER;
  // Few visitors use what has not been released.
  if (UNRELEASED.test(name)) return [-1];
  if (RETIRED.test(name)) return [-2];
  return NUMBERED.exec(name)?.[1]
    .split('.')
    .map((part) => (/x/i.test(part) ? Infinity : Number(part)));
}

export function versionOf(url: string): Version | undefined {
  const names = url.split('/');
  const at = names.slice(0, -1).findIndex(orderOf);
  if (at < 0) return undefined;
  return {
    folder: `${names.slice(0, at + 1).join('/')}/`,
    rest: names.toSpliced(at, 1).join('/'),
    order: orderOf(names[at]) as number[],
    isDoubtful: /^\d+(?:-\w+)?$/.test(names[at]),
  };
}

export function newestFirst(a: number[], b: number[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const [first, second] = [a[i] ?? 0, b[i] ?? 0];
    if (first !== second) return first < second ? 1 : -1;
  }
  return 0;
}
