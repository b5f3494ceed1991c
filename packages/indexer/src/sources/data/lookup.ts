/** Every page is asked for the same hundred keys, and folding them anew took most of the time to read its data. */
const foldedKeys = new Map<string, string>();
const MAX_FOLDED_KEYS = 2000;

/** `Pub_Date`, `pub-date` and `pubDate` are one key. A leading mark stays, so `_id` is not `id`. */
export function foldKey(key: string): string {
  let folded = foldedKeys.get(key);
  if (folded === undefined) {
    folded = key
      .normalize()
      .toLowerCase()
      .replace(/(?<=[^\s_-])[\s_-]+(?=[^\s_-])/g, '')
      .trim();
    if (foldedKeys.size >= MAX_FOLDED_KEYS) foldedKeys.clear();
    foldedKeys.set(key, folded);
  }
  return folded;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof Date) && !(value instanceof URL);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value);
}

export function isList(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

export function entriesOf(object: object): [string, unknown][] {
  return object instanceof Map
    ? [...object].map(([key, value]) => [isObject(key) ? '' : String(key), value])
    : Object.entries(object);
}

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !/\S/.test(value);
  return value === undefined || value === null || (Array.isArray(value) && !value.length);
}

/** Finds values in front matter or a record, however their keys are spelt. */
export class Lookup {
  /** Each object's keys by their folded spelling. They are listed when a key is first not found as it is spelt. */
  private readonly keys = new Map<object, Map<string, string>>();

  constructor(readonly data: object) {}

  /** A path is `author.name`, `authors[0].name`, or `authors.name` for every author's. */
  get(path: string): unknown {
    const whole = this.child(this.data, path);
    if (whole !== undefined || !/[.[]/.test(path)) return whole;
    return path
      .split(/[.[\]]/)
      .filter((step) => step && step !== '*')
      .reduce<unknown>((value, step) => this.step(value, step), this.data);
  }

  /** The first of these paths that leads to a value. */
  first(paths: readonly string[]): unknown {
    for (const path of paths) {
      const value = this.get(path);
      if (!isBlank(value)) return value;
    }
    return undefined;
  }

  private step(value: unknown, key: string): unknown {
    if (!isList(value)) return this.child(value, key);
    if (/^\d+$/.test(key)) return [...value][Number(key)];
    return [...value].flat().flatMap((item) => this.child(item, key) ?? []);
  }

  private child(object: unknown, key: string): unknown {
    if (!isObject(object)) return undefined;
    const read = (name: string) => (object instanceof Map ? object.get(name) : object[name]);
    // A class's getters count, but not what every object inherits, such as `constructor`.
    const has =
      object instanceof Map
        ? object.has(key)
        : Object.hasOwn(object, key) || (key in object && !(key in Object.prototype));
    if (has) return read(key);

    let keys = this.keys.get(object);
    if (!keys) {
      const names = object instanceof Map ? entriesOf(object).map(([name]) => name) : Object.keys(object);
      keys = new Map(names.map((name) => [foldKey(name), name]));
      this.keys.set(object, keys);
    }
    const name = keys.get(foldKey(key));
    return name === undefined ? undefined : read(name);
  }
}
