/** An entry of a content collection, as far as we read it. */
export interface Entry {
  collection: string;
  id: string;
  data: Record<string, unknown>;
  /** Relative to the project's root. */
  filePath?: string;
}

/** The signs that a page is an entry's own. */
export interface Evidence {
  /** The page's props hold the entry, its data, its text or its `Content`. */
  passed: boolean;
  /** The page shows the entry's text. */
  rendered: boolean;
  /** The page asked for it with `getEntry`, or gave it to `render`. */
  fetched: boolean;
  /** The page's props hold a text that only this entry's data has, such as its title. */
  copied: boolean;
  /** The URL ends in its id or slug. */
  named: boolean;
  /** The page's title or first heading starts with its title. */
  titled: boolean;
}

/** The entry that a page seems to be about. Another page may turn out to have a better claim to it. */
export interface Claim {
  entry: Entry;
  evidence: Evidence;
}

/**
 * What the middleware saw while a page rendered. It travels at the end of the page, the one channel that
 * also reaches out of worker threads, other runtimes and Astro's cache of unchanged pages.
 */
export interface Note {
  /** The route's pattern, such as `/blog/[slug]`. */
  route: string;
  /** Neither an error nor a fragment of HTML. */
  isPage: boolean;
  claim?: Claim;
  /** The keys of the entries that the page used one by one. */
  uses: string[];
  /** The collections that it listed. */
  lists: string[];
  /** The entries that the site has loaded since the last note. Those that have a file come without data. */
  loaded: Entry[];
  /** The `src` of the page's first images. */
  images: string[];
  /** Under the Starlight plugin: the sidebar's groups that hold the page, outermost first. */
  breadcrumb?: string[];
}

/** The key of `locals` under which the Starlight plugin leaves a page's sidebar groups. */
export const BREADCRUMB = 'sitesiftBreadcrumb';

export const keyOf = ({ collection, id }: Pick<Entry, 'collection' | 'id'>) => `${collection}/${id}`;

export function isEntry(value: unknown): value is Entry {
  if (typeof value !== 'object' || value === null || !('collection' in value)) return false;
  const { collection, id, data } = value as Partial<Entry>;
  return (
    typeof collection === 'string' && typeof id === 'string' && typeof data === 'object' && data !== null
  );
}

const ATTRIBUTE = 'data-sitesift-note';
const NOTE_TAG = new RegExp(`^<meta ${ATTRIBUTE}=["']?([^"'\\s/>]*)["']?\\s*/?>`);

/** JSON has no dates, so one is written as an object with this key. */
const DATE = 'sitesift:date';

/**
 * Writes a note as a `<meta>` whose one attribute is percent-encoded JSON. A minifier may drop comments,
 * move the tag or take its quotes off, but it leaves the tag's value as it is.
 */
export function formatNote(note: Note): string {
  const json = JSON.stringify(note, function (key, value) {
    return this[key] instanceof Date ? { [DATE]: value } : value;
  });
  return `<meta ${ATTRIBUTE}="${encodeURIComponent(json).replaceAll("'", '%27')}">`;
}

/** Parts a page from its note, and leaves the page's other bytes as they were. It runs only in Node. */
export function splitNote(page: Buffer): { html: Buffer; note?: Note } {
  const start = page.lastIndexOf(`<meta ${ATTRIBUTE}=`);
  const [tag, value] = (start >= 0 && NOTE_TAG.exec(page.toString('latin1', start))) || [];
  if (!tag) return { html: page };
  const note = JSON.parse(decodeURIComponent(value), (_, item) =>
    item?.[DATE] === undefined ? item : new Date(item[DATE] ?? Number.NaN),
  );
  return { html: Buffer.concat([page.subarray(0, start), page.subarray(start + tag.length)]), note };
}
