import type { PageRank } from '../../../client/src/face/format.js';

/** A run of a page's text: a paragraph, a cell, a heading. Words never span two passages. */
export interface Passage {
  /** Plain text in NFC, with single spaces and no control characters. */
  text: string;
  /** A `term` is a name that the page defines, such as a `<dt>`. Absent for body text. */
  role?: 'heading' | 'term';
  /** On a heading: 1 to 6. */
  level?: number;
  /** On a heading or term: the element id, not percent-encoded. It starts a section that hits link to. */
  anchor?: string;
  /** Multiplies the passage's worth; 1 when absent. */
  weight?: number;
}

/** A link in a page's content. Those in its navigation are left out. */
export interface Link {
  /**
   * In the form of `Page.url`, with its fragment if it has one. It need not name a page exactly: the survey
   * also tries it with and without `.html` or a closing slash, and without the site's base. `/guide/intro.md`
   * names the page that was made of that Markdown file.
   */
  url: string;
  text: string;
  /** The position in `content` of the passage that holds it, if the source knows. */
  line?: number;
}

/** What every source yields. Nothing after this point knows where a page came from. */
export interface Page {
  /** Percent-encoded and relative to the site's base, with a leading slash; or an absolute http(s) URL. */
  url: string;
  title: string;
  /** Reading order, without the heading that repeats the title. */
  content: Passage[];
  /** A BCP 47 tag as the page gave it. */
  language?: string;
  description?: string;
  /** Searched, shown on the hit, and the values of the `tags` filter. */
  tags?: string[];
  /** Milliseconds since the epoch. It is the `date` filter and sort key. */
  date?: number;
  /** Relative to the site's base like `url`, unless it starts with a scheme. */
  image?: string;
  /** Multiplies the page's score; 1 when absent. */
  boost?: number;
  breadcrumb?: string[];
  links?: Link[];
  /** Further searched fields, by name. Own keys only: a name may be `__proto__`. */
  fields?: [name: string, text: string][];
  /** JSON values that come back on the hit and are not searched. */
  meta?: [name: string, value: unknown][];
  /** The first value of the `collection` filter is shown on the hit. */
  filters?: [name: string, values: (string | number)[]][];
  sort?: [name: string, value: string | number][];
}

/** A text with which other pages link to a page, or to the section of it that has this anchor. */
export interface LinkText {
  anchor: string;
  text: string;
  votes: number;
}

export type Abbreviation = [short: string, long: string];

/** What the survey of the whole site says about a page. */
export interface Standing extends PageRank {
  /** The most voted first. */
  linkTexts: LinkText[];
  /** All that the site spells out. The pages of a language share one list. */
  abbreviations: Abbreviation[];
  /** The positions in its content of the passages that are not its own, such as a list's quotes of other pages. */
  omitted?: number[];
  /** The date that was read from its content is part of a quote. */
  quotesDate?: boolean;
  /** Fingerprints of how the lines start that other pages quote from it. They are its own, however many show them. */
  lent?: string;
}

export type SkipReason =
  | 'redirect'
  | 'noindex'
  | 'not-found'
  | 'duplicate'
  | 'no-body'
  | 'empty'
  | 'draft'
  | 'opted-out'
  | 'list'
  | 'unlisted'
  | 'unbuilt';

/** A source's verdict that its input is not a page to search. */
export interface Skipped {
  skipped: SkipReason;
  /** What decided it, in words for the site's owner, such as 'its data says "unlisted: true"'. */
  because?: string;
}

export function isSkipped<T extends object>(result: T | Skipped): result is Skipped {
  return 'skipped' in result;
}
