import type { Lookup } from '../data/lookup.js';
import { textsOf } from '../data/values.js';
import { cleanText, quote } from '../files/text.js';
import { normalizeUrl, urlFromPath } from '../files/url.js';
import { fillPermalink, type JekyllPlace } from './jekyll.js';
import { type Place, splitDatedName } from './place.js';

export { splitPath } from './place.js';

/** A generator's placeholder: `{{ title }}`, `{% if %}` or `/:year`. */
const TEMPLATE = /\{[{%]|(?:^|\/):[a-z]/;

interface UrlContext {
  file: string;
  warn: (cause: string) => void;
  jekyll?: JekyllPlace;
}

/** `url` or `permalink` is the whole address. A `slug` is its last segment, or all of them if it has a slash. */
export function urlOf(place: Place, data: Lookup, context: UrlContext): string {
  const { file, warn, jekyll } = context;
  const given = data.first(['url', 'permalink']);
  if (typeof given === 'string' && !TEMPLATE.test(given)) return normalizeUrl(given.normalize(), file);
  const template = typeof given === 'string' ? given : jekyll?.permalink;
  if (template) {
    const filled = jekyll && !template.includes('{') && fillPermalink(template, jekyll.path, data);
    if (filled) return urlFromPath(filled);
    warn(`the address ${quote(template)} is a generator's template, so the page's URL comes from its path`);
  }
  const [slug] = textsOf(data.get('slug'));
  if (slug?.includes('/')) return urlFromPath(/\.html?$/.test(slug) ? slug : `${slug}/`);
  const { segments, homeDepth } = place;
  const isHome = segments.length === homeDepth;
  return urlFromPath(`${(slug && !isHome ? [...segments.slice(0, -1), slug] : segments).join('/')}/`);
}

/** The title of a page that has none: `getting-started` gives "Getting started". */
export function nameOf({ segments, homeDepth }: Place): string {
  const last = segments.length > homeDepth ? segments[segments.length - 1] : '';
  const name = cleanText(splitDatedName(last).slug.replace(/[-_]+/g, ' '));
  return name.replace(/^./u, (letter) => letter.toUpperCase()) || 'Home';
}
