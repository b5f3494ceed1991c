import { isList, isObject, Lookup } from './lookup.js';

/** A key of front matter or of a record, and the values with which it keeps a page out of search. */
export interface OptOut {
  /** Paths such as `search.exclude`. Case, `_`, `-` and spaces inside a name are ignored. */
  keys: string[];
  /**
   * A regular expression for the value, written in lower case; a list is written with spaces between its items.
   * It is a string in the syntax that JavaScript and Go share, so that Hugo's template can use it too.
   */
  value: string;
}

/**
 * Every way that we know to say "keep this page out of search". It is the one list for all sources.
 *
 * `hidden: true` and `sitemap: false` are not among them. Many themes use the first only to shorten a menu,
 * and still search the page; the second is often set on pages that visitors do look for.
 */
export const OPT_OUTS: OptOut[] = [
  {
    keys: [
      'search', // ours, VitePress, Minimal Mistakes
      'search.index',
      'searchable', // MarkBind
      'pagefind', // Starlight
      'in_search_index', // Zola
      'includeInSearch',
      'indexing', // Hexo
      'robots', // Nuxt
      'robots.index',
      'metadata.robots.index', // AstroWind
      'publish', // Obsidian
      'dg-publish', // Obsidian's Digital Garden
    ],
    value: '^(false|no|n|off|0)$',
  },
  {
    keys: [
      'search.exclude', // Material for MkDocs
      'search_exclude', // Just the Docs
      'exclude_search', // Docsy, Hextra
      'excludeFromSearch', // Blowfish, Redocly
      'searchHidden', // PaperMod
      'hiddenFromSearch', // LoveIt
      'hideFromSearch',
      'bookSearchExclude', // Hugo Book
      'no-search', // Sphinx
      'noindex',
      'seo.noindex',
      'robots.noindex',
      'robotsNoIndex', // PaperMod
      'unlisted', // Docusaurus
      'prevent_indexing', // GOV.UK's technical docs
      'skip_index',
      'private',
    ],
    value: '^(true|yes|y|on|1)$',
  },
  { keys: ['search'], value: '^exclude$' },
  { keys: ['status', 'visibility'], value: '^(hidden|private|unlisted)$' }, // Pelican, WordPress
  // "none" stands for "noindex, nofollow", but "max-image-preview:none" does not.
  { keys: ['robots', 'meta_robots', 'meta.robots', 'seo.robots'], value: '\\bnoindex\\b|^none$' },
];

/** Hugo asks for keys that are not its own to go under `params`, and Zola under `extra`. */
const NESTS = ['params', 'extra'];

const RULES = OPT_OUTS.flatMap(({ keys, value }) => keys.map((key) => ({ key, pattern: new RegExp(value) })));

/**
 * The line of data by which a page opts out, such as `unlisted: true`, if it has one. A key that the owner
 * has made a field, as in `fields: { status: { filter: true } }`, is plain data and no opt-out.
 */
export function optOutIn(data: Lookup, fields: object = {}): string | undefined {
  const nested = NESTS.map((name) => data.get(name)).filter(isObject);
  for (const lookup of [data, ...nested.map((object) => new Lookup(object))]) {
    for (const { key, pattern } of RULES) {
      const value = lookup.get(key);
      if (value === undefined || Object.hasOwn(fields, key)) continue;
      const text = (isList(value) ? [...value] : [value]).filter(isPlain).join(' ').trim().toLowerCase();
      if (pattern.test(text)) return `${key}: ${text}`;
    }
  }
  return undefined;
}

const isPlain = (value: unknown) => ['string', 'number', 'boolean'].includes(typeof value);
