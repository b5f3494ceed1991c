import { isDeepStrictEqual } from 'node:util';

export const isSameValue = (a: unknown, b: unknown): boolean => a === b || isDeepStrictEqual(a, b);

/** Compares two versions of a page. One that is unchanged keeps its objects, so few values need a deep comparison. */
export function haveSameValues<T extends object>(a: T, b: T, except?: keyof T): boolean {
  if (a === b) return true;
  for (const key in a) if (key !== except && !isSameValue(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}
