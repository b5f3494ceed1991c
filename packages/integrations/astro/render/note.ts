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
  /** `getStaticPaths` gave it to the page. */
  passed: boolean;
  rendered: boolean;
  /** The page asked for it with `getEntry`. */
  fetched: boolean;
  /** The URL ends in its id or slug. */
  named: boolean;
  /** The page's title or first heading starts with its title. */
  titled: boolean;
}

export interface Claim {
  entry: Entry;
  evidence: Evidence;
}

/**
 * What the middleware saw while a page rendered. It travels as a comment at the end of the page, the one
 * channel that also reaches out of worker threads, other runtimes and Astro's cache of unchanged pages.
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
}

export const NOTE_START = '<!--sitesift-note:';
const NOTE_END = '-->';
const DATE = 'sitesift:date';

export const keyOf = ({ collection, id }: Pick<Entry, 'collection' | 'id'>) => `${collection}/${id}`;

export function isEntry(value: unknown): value is Entry {
  if (typeof value !== 'object' || value === null || !('collection' in value)) return false;
  const { collection, id, data } = value as Partial<Entry>;
  return (
    typeof collection === 'string' && typeof id === 'string' && typeof data === 'object' && data !== null
  );
}

export function formatNote(note: Note): string {
  const json = JSON.stringify(note, function (key, value) {
    return this[key] instanceof Date ? { [DATE]: value } : value;
  });
  return NOTE_START + json.replaceAll('<', '\\u003c').replaceAll('>', '\\u003e') + NOTE_END;
}

/** Reads the note that starts `text`, and gives what follows it. */
export function parseNote(text: string): { note: Note; rest: string } {
  const end = text.indexOf(NOTE_END);
  const note = JSON.parse(text.slice(NOTE_START.length, end), (_, value) =>
    value?.[DATE] === undefined ? value : new Date(value[DATE] ?? Number.NaN),
  );
  return { note, rest: text.slice(end + NOTE_END.length) };
}
