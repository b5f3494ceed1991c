import { type Entry, isEntry, keyOf } from './note.js';

/** An entry as Astro gives it. */
interface FullEntry extends Entry {
  digest?: string | number;
  body?: string;
  rendered?: { html?: string };
}

/** The entries that a page's props lead back to. */
export interface Traced {
  passed: Entry[];
  rendered: Entry[];
  copied: Entry[];
}

/** How many objects deep an entry is looked for in props: `{ page: { post: { title } } }` is three. */
const MAX_DEPTH = 3;

/** Stands for the owner of a text that several entries have, such as an author's name. */
const SHARED = '';

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/**
 * Every entry that the site has loaded, and the parts of each that a page may be given in its place. A
 * route that passes `{ title: post.data.title, Content }` has no entry in its props, but both values are known here.
 */
export class KnownEntries {
  private readonly byKey = new Map<string, FullEntry>();
  private readonly collections = new Set<string>();
  /** By an entry's `data` object, or its `Content` component. */
  private readonly byPart = new WeakMap<object, Entry>();
  /** An entry's key by its body, its HTML, or a text in its data. */
  private readonly keysByText = new Map<string, string>();
  private unreported: Entry[] = [];

  add(entry: FullEntry): void {
    const key = keyOf(entry);
    const last = this.byKey.get(key);
    this.byKey.set(key, entry);
    this.byPart.set(entry.data, entry);
    this.collections.add(entry.collection);
    if (!last) this.unreported.push(entry);
    // Many layouts list a collection on every page.
    else if (entry.digest !== undefined && entry.digest === last.digest) return;

    for (const text of [entry.body, entry.rendered?.html, ...Object.values(entry.data)]) {
      if (typeof text !== 'string' || text === '') continue;
      const owner = this.keysByText.get(text) ?? key;
      this.keysByText.set(text, owner === key ? key : SHARED);
    }
  }

  addContent(entry: Entry, Content: object): void {
    this.byPart.set(Content, entry);
  }

  /** Gives the entries that were added since the last call. */
  takeNew(): Entry[] {
    return this.unreported.splice(0);
  }

  withId(id: string): Entry[] {
    return [...this.collections].flatMap((collection) => this.byKey.get(keyOf({ collection, id })) ?? []);
  }

  /** Finds the entries that props were made from. It does not look into arrays, which are lists of other pages. */
  trace(props: object): Traced {
    const traced: Traced = { passed: [], rendered: [], copied: [] };
    const visit = (value: unknown, depth: number): void => {
      const whole = isEntry(value) ? value : this.byPart.get(value as object);
      if (whole) traced.passed.push(whole);
      else if (typeof value === 'string') this.traceText(value, traced);
      else if (depth < MAX_DEPTH && isPlainObject(value)) {
        // By descriptor, since a getter may do work: reading an image's `src` publishes the file.
        for (const property of Object.values(Object.getOwnPropertyDescriptors(value)))
          visit(property.value, depth + 1);
      }
    };
    visit(props, 0);
    return traced;
  }

  private traceText(text: string, traced: Traced): void {
    const entry = this.byKey.get(this.keysByText.get(text) ?? SHARED);
    if (!entry) return;
    if (text === entry.body || text === entry.rendered?.html) {
      // The page shows this text by itself, where we cannot watch.
      traced.passed.push(entry);
      traced.rendered.push(entry);
    } else {
      traced.copied.push(entry);
    }
  }
}
