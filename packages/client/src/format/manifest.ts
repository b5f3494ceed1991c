/** The manifest leads to every other data file of its build. It is stored as the map below. */

export const MANIFEST_FILE = 'manifest.bin';

/** The first fields of every index, by number. Body, headings and terms share one run of positions. */
export const BUILT_IN_FIELDS = ['body', 'title', 'headings', 'terms', 'tags', 'description'];
export const BODY = 0;
export const TITLE = 1;
export const HEADINGS = 2;
export const TERMS = 3;

/** Fields whose words are not the page's own. Their names have a space, so that no site's field has them too. */
export const LINK_TEXT = 'link text';
export const OTHER_FORMS = 'other forms';
export const PAGE_PATH = 'page path';

export const isBorrowed = (name: string): boolean =>
  name === LINK_TEXT || name === OTHER_FORMS || name === PAGE_PATH;

/**
 * Passages with a weight of their own count as a further field of the same name.
 *
 * A field that `isMeasured` holds names, and it matters whether a query is the whole of one. So it stores each
 * position × `LENGTHS` + its *measure*, which is the length of its passage, up to 15. The word at position 7, in a
 * heading of two words, has 114.
 */
export type Field = [name: string, weight: number, isMeasured?: boolean];
export const LENGTHS = 16;
export const measureOf = (length: number): number => Math.min(length, LENGTHS - 1);

export const isContent = (name: string): boolean =>
  name === 'body' || name === 'headings' || name === 'terms';

/** A `value` column is a stored field: it can be filtered and sorted by, but is not offered as either. */
export type ColumnKind = 'filter' | 'sort' | 'value';

export interface IndexManifest {
  language: string;
  /** Set when the pages belong to another language's part of the site, as untranslated ones do. */
  host?: string;
  /** The stemmer's language, or empty. */
  stemmer: string;
  pages: number;
  /** Positions in all pages' content. */
  length: number;
  fields: Field[];
  /** Boundaries of the term shards and the spelling files: see `ranges.ts`. */
  shards: string;
  spellings: string;
  columns: [name: string, kind: ColumnKind][];
}

/** What the current format stores beside it, to name the index's files: see `names.ts`. */
export interface StoredIndex extends IndexManifest {
  /** By kind, the hash of each file in turn. Those of text files are in the page table. */
  hashes: Record<Exclude<FileKind, 'text'>, Uint8Array>;
  /** The ids of the digest files, with spaces between, in the order of their hashes. */
  digests: string;
  /** Shards, digests and spelling files have fewer hashes than files. A label then picks one, and `digests` is empty. */
  sharesHashes?: boolean;
}

export interface Manifest {
  /** A hash of all the rest, and so of the whole bundle's content. */
  build: string;
  /** The site's base: a path or URL, or relative to the bundle's folder. */
  base: string;
  /** `false` drops the closing slash from links. */
  trailingSlash: boolean;
  /** Positions in a block. */
  stride: number;
  boosts: [field: string, boost: number][];
  k1: number | null;
  b: number | null;
  /** The signals that the site turns off. */
  signals?: Record<string, boolean>;
  synonyms: string[][];
  stopWords: string[];
  /** The largest first. */
  indexes: IndexManifest[];
}

export type FileKind = 'terms' | 'prefix' | 'places' | 'spelling' | 'text' | 'column' | 'pages' | 'titles';
