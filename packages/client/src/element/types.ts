import type { HistoryOptions } from '../history/index.js';
import type { Hit, Range, Results } from '../search/types.js';
import type { Strings } from './interface/strings.js';

/**
 * Gives the content of a hit's link. A string is shown as text; `undefined` keeps the usual markup.
 * `mark` turns a text and its ranges into nodes, with a `<mark>` around each range.
 */
export type RenderHit = (
  hit: Hit,
  mark: (text: string, ranges: Range[]) => DocumentFragment,
) => Node | string | undefined;

export interface SiteSearchProperties {
  /** Replaces a hit's markup. */
  renderHit?: RenderHit;
  /** Replaces interface text. */
  strings?: Partial<Strings>;
  /** Tunes what is learnt from the visitor's picks. */
  historyOptions?: Omit<HistoryOptions, 'bundle'>;
}

export interface SiteSearchAttributes {
  /** The form that the element takes. Default `inline`. */
  mode?: 'inline' | 'modal' | 'page';
  /** The bundle's address, or several with spaces between them. Default: the loader's folder. */
  bundle?: string;
  /** The path or URL that hits' links start with. Default: the bundle's parent. */
  base?: string;
  /** The language to search, or `*` for all. Default: `<html lang>`. */
  language?: string;
  /** The text of the empty input and of the modal's button. */
  placeholder?: string;
  /** Keys that open the search, such as `mod+k /`, or `off`. Default: `mod+k` for a modal, else none. */
  shortcut?: string;
  /** Hits shown at first, and added by "More results". Default 10. */
  limit?: number | string;
  /** Milliseconds from a keystroke to its search. Default 50. */
  delay?: number | string;
  /** The fewest characters that start a search. Default 1. */
  'min-length'?: number | string;
  /** Characters in an excerpt. Default 160, or 84 on a phone. */
  'excerpt-length'?: number | string;
  /** The most sections listed under a hit. Default 3, or 0 on a phone. */
  sections?: number | string;
  /** Filters that every hit must pass, as JSON. */
  filters?: string;
  /** The filters on offer, with commas between them, or `*`. Default: all on a search page, else none. */
  facets?: string;
  /** The orders that a search page offers, with commas between them. Default: all. */
  sorts?: string;
  /** Group hits by their collection or top breadcrumb. With no value, by whichever they have. */
  group?: 'auto' | 'collection' | 'breadcrumb' | '';
  /** The address of the site's search page, to which the modal and the drop-down lead on. */
  'search-page'?: string;
  /** The colours of the panels. Default: by the page's background. */
  theme?: 'light' | 'dark';
  /** Show each hit's image. */
  images?: boolean | '';
  /** Highlight the matched words on the page that opens. */
  highlight?: boolean | '';
  /** `off` neither reads nor stores the visitor's picks. */
  history?: 'on' | 'off';
  /** Replaces interface text, as JSON. */
  strings?: string;
}

export interface SiteSearchEventMap {
  /** A search starts. */
  'sitesift-search': CustomEvent<{ query: string }>;
  /** A search's results are shown. */
  'sitesift-results': CustomEvent<{ query: string } & Results>;
  /** A link is about to be followed. Cancel it to navigate by yourself. */
  'sitesift-select': CustomEvent<{ query: string; url: string; hit?: Hit }>;
  /** A search failed, or a script that it needs did not load. */
  'sitesift-error': CustomEvent<{ error: Error }>;
}

export interface SiteSearchElement extends HTMLElement, SiteSearchProperties {
  /** Focuses the input, opening the modal if there is one, and searches for `query` if it is given. */
  open(query?: string): void;
}
