/**
 * A text file is a list of slices, each holding consecutive blocks of one page and all else that its
 * hit shows. Block n of a page has the positions from n × stride. Every page has at least one block.
 */

export type Slice = [
  /** Stored as its id, and decoded to its number: see `page-ids.ts`. */
  page: number,
  url: string,
  title: string,
  details: string,
  first: number,
  blocks: Block[],
];

/** A slice's `details` are this as JSON, or empty. */
export interface PageDetails {
  description?: string;
  tags?: string[];
  date?: number;
  image?: string;
  breadcrumb?: string[];
  collection?: string;
  meta?: Record<string, unknown>;
}

export type Block = [
  /** A line for each passage. */
  text: string,
  /** The lines that start a section, ascending, and their anchors. */
  lines: number[],
  anchors: string[],
  /** The title and anchor of the section that the block starts in, or empty. */
  title?: string,
  anchor?: string,
  /** For that section, then for each that starts here: its parent heading, and its other names, a line each. */
  notes?: string[],
];

/** The title list is `[urls, titles]`, each with a line for each page. */
export type StoredTitles = [urls: string, titles: string];

export interface Titles {
  urls: string[];
  titles: string[];
}

export const encodeTitles = ({ urls, titles }: Titles): StoredTitles => [urls.join('\n'), titles.join('\n')];

export const decodeTitles = ([urls, titles]: StoredTitles): Titles => ({
  urls: urls.split('\n'),
  titles: titles.split('\n'),
});
