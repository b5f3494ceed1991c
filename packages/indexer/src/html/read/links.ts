import { type Attributes, HREF } from '../parse/attributes.js';
import { IN_BANNER, IN_LINK, IN_PAGE_LINK, IN_SITE_LINK } from './context.js';

const SCHEME = /[a-z][a-z\d+.-]{0,20}:|\/\//iy;
const [HASH, SLASH] = [35, 47];

/** The context bits for a link's text, by where it leads. None for one that only runs a script. */
export function contextOfLink(attributes: Attributes, canonical: string): number {
  const { html } = attributes;
  const start = attributes.start(HREF);
  const first = html.charCodeAt(start);
  if (first === HASH) return IN_LINK | IN_SITE_LINK | IN_PAGE_LINK;
  if (first === SLASH && attributes.end(HREF) === start + 1) return IN_LINK | IN_SITE_LINK | IN_BANNER;
  SCHEME.lastIndex = start;
  if (!SCHEME.test(html)) return IN_LINK | IN_SITE_LINK;
  if (html.startsWith('javascript:', start)) return 0;
  // Some generators write every link in full.
  const origin = canonical.slice(0, canonical.indexOf('/', 8) + 1);
  return origin.includes('//') && html.startsWith(origin, start) ? IN_LINK | IN_SITE_LINK : IN_LINK;
}
