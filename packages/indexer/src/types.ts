import type { Problem } from './common/errors.js';
import type { Inspection, LeftOut } from './inspect/inspect.js';
import type { Options } from './options/options.js';
import type { Page, SkipReason } from './sources/page.js';

/** What a generator knows about a page beyond its HTML. */
export interface PageDetails {
  /** Front matter or the like. It overrides what the HTML says, through the `fields` option. */
  data?: Record<string, unknown>;
  /** Values of the `collection` filter. */
  collections?: string[];
  /** Multiplies the page's score. */
  boost?: number;
  /** Replaces entries of the `fields` option for this page. */
  fields?: Options['fields'];
  /** @internal For `addSite`: the page's URL where it is not its file's, such as `/guide` for `guide.html`. */
  servedAt?: string;
}

export interface HtmlInput extends PageDetails {
  /** Relative to the site's base, such as `/guide/`. */
  url: string;
  html: string | Uint8Array;
  /** The name that errors give; defaults to the URL. */
  file?: string;
}

export interface MarkdownInput {
  /** The file's path inside the content folder. It gives the URL unless front matter does. */
  path: string;
  markdown: string | Uint8Array;
}

export interface Progress {
  step: 'reading' | 'indexing' | 'writing';
  done: number;
  total: number;
}

export interface Report {
  pages: number;
  /** Pages by language. */
  languages: Record<string, number>;
  skipped: { file: string; reason: SkipReason }[];
  /** Things that the owner should know of, and that did not stop the build. */
  warnings: Problem[];
  files: number;
  bytes: number;
}

/**
 * Collects pages, then builds a bundle of them, as often as wanted. Faults in pages are gathered:
 * `write` and `build` reject with one `BuildError` that lists them all.
 */
export interface Indexer {
  /**
   * Reads a built site. Calling it again for a folder follows added, changed and deleted files, and
   * re-reads only those. `details` is asked about each URL on every call; `false` leaves the page out.
   */
  addSite(dir: string, details?: (url: string) => PageDetails | false | undefined): Promise<void>;
  /** Adds a page, or replaces the one that an earlier call added with the same `file` (else URL). */
  addHtml(page: HtmlInput): Promise<void>;
  /** Reads a content folder, following changes as `addSite` does, or adds one document. */
  addMarkdown(source: string | MarkdownInput): Promise<void>;
  /** Adds objects, or those in a JSON or JSON Lines file. */
  addRecords(
    source: string | Iterable<object> | AsyncIterable<object>,
    options?: Pick<Options, 'fields'>,
  ): Promise<void>;
  /** @internal Adds a finished page. `file` names it in errors, and replaces a page of that name. */
  addPage(page: Page, file: string): void;
  /** @internal Says what a build would make of one page, named by its URL or its file. */
  inspect(page: string, leftOut?: LeftOut[]): Promise<Inspection>;
  /** Forgets the pages with this URL. */
  remove(url: string): void;
  /** Writes the bundle into a folder, replacing the last one only when this one is whole. */
  write(dir: string): Promise<Report>;
  /** Gives the bundle's files by their paths inside the bundle's folder. */
  build(): Promise<{ files: Map<string, Uint8Array>; report: Report }>;
  /** Frees the threads and temporary files. */
  close(): Promise<void>;
}

export interface IndexerOptions extends Options {
  onProgress?: (progress: Progress) => void;
  /** Keeps nothing for a second build, so that the first needs less memory. A second one is then an error. */
  buildOnce?: boolean;
}
