const MOST_REMEMBERED = 2000;

/** Every page is asked for the same hundred keys, and working on them anew took most of the time to read its data. */
function remembering<T>(work: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      result = work(key);
      known.set(key, result);
    }
    return result;
  };
}

/** `Pub_Date`, `pub-date` and `pubDate` are one key. A leading mark stays, so `_id` is not `id`. */
export const foldKey = remembering((key) =>
  key
    .normalize()
    .toLowerCase()
    .replace(/(?<=[^\s_-])[\s_-]+(?=[^\s_-])/g, '')
    .trim(),
);

/** False for a plain key. */
const stepsOf = remembering(
  (path) => /[.[]/.test(path) && path.split(/[.[\]]/).filter((step) => step && step !== '*'),
);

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

const valueAt = (object: Record<string, unknown>, key: string): unknown =>
  object instanceof Map ? object.get(key) : object[key];

/** Finds values in front matter or a record, however their keys are spelt. */
export class Lookup {
  /** Each object's keys by their folded spelling. They are listed when a key is first not found as it is spelt. */
  private readonly keys = new Map<object, Map<string, string>>();

  constructor(readonly data: object) {}

  /** A path is `author.name`, `authors[0].name`, or `authors.name` for every author's. */
  get(path: string): unknown {
    const whole = this.child(this.data, path);
    const steps = whole === undefined && stepsOf(path);
    return steps ? steps.reduce<unknown>((value, step) => this.step(value, step), this.data) : whole;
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
    // A class's getters count, but not what every object inherits, such as `constructor`.
    const has =
      object instanceof Map
        ? object.has(key)
        : key in object && (Object.hasOwn(object, key) || !(key in Object.prototype));
    if (has) return valueAt(object, key);

    let keys = this.keys.get(object);
    if (!keys) {
      const names = object instanceof Map ? entriesOf(object).map(([name]) => name) : Object.keys(object);
      keys = new Map(names.map((name) => [foldKey(name), name]));
      this.keys.set(object, keys);
    }
    const name = keys.get(foldKey(key));
    return name === undefined ? undefined : valueAt(object, name);
  }
}
