/** Tells quickly whether a page's data is as it was, even where a generator changes it in place. */

/** Data may lead to every other page, or back to itself. */
const MOST_ITEMS = 500;

/** A value's keys and plain values in one list. Each object starts with its class and its size. */
export type Snapshot = unknown[];

const isPlain = (value: object): value is Record<string, unknown> =>
  Object.getPrototypeOf(value) === Object.prototype;

function addTo(items: Snapshot, value: unknown): boolean {
  if (items.length > MOST_ITEMS || typeof value === 'function') return false;
  if (typeof value !== 'object' || value === null) items.push(value);
  else if (value instanceof Date) items.push(Date, value.getTime());
  else if (Array.isArray(value)) {
    items.push(Array, value.length);
    for (const item of value) if (!addTo(items, item)) return false;
  } else if (isPlain(value)) {
    const keys = Object.keys(value);
    items.push(Object, keys.length);
    for (const key of keys) if (!addTo(items, key) || !addTo(items, value[key])) return false;
  } else return false;
  return true;
}

/** A value that is large, or holds a function or an instance of a class, gets a snapshot that only itself can match. */
export function snapshotOf(value: unknown): Snapshot {
  const items: Snapshot = [];
  try {
    return addTo(items, value) ? items : [value];
  } catch {
    // A getter threw, as that of a page which Eleventy has not rendered does.
    return [value];
  }
}

export const areSameSnapshots = (a: Snapshot, b: Snapshot): boolean =>
  a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
