import { isDeepStrictEqual } from 'node:util';

/** `Object.is` is quicker than `===` over long lists, since it reads no object to see that it is the same one. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!Array.isArray(a) || !Array.isArray(b)) return isDeepStrictEqual(a, b);
  if (a.length !== b.length) return false;
  // A callback would cost every call an allocation, and a rebuild makes several calls for each page.
  for (let at = 0; at < a.length; at++) if (!isSameValue(a[at], b[at])) return false;
  return true;
}

/** Compares two versions of a page. One that is unchanged keeps its objects, so few values need a deep comparison. */
export function haveSameValues<T extends object>(a: T, b: T, except: (keyof T)[] = []): boolean {
  if (Object.is(a, b)) return true;
  for (const key in a) if (!except.includes(key) && !isSameValue(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}
