import { Attr, type Attributes } from '../parse/attributes.js';
import { Context } from './context.js';

const SCHEME = /[a-z][a-z\d+.-]{0,20}:|\/\//iy;
const [HASH, SLASH] = [35, 47];

/** The context bits for a link's text, by where it leads. None for one that only runs a script. */
export function contextOfLink(attributes: Attributes, canonical: string): number {
  const { text: html, units } = attributes.source;
  const start = attributes.start(Attr.Href);
  const first = units[start];
  if (first === HASH) return Context.Link | Context.SiteLink | Context.PageLink;
  if (first === SLASH && attributes.end(Attr.Href) === start + 1)
    return Context.Link | Context.SiteLink | Context.Banner;
  SCHEME.lastIndex = start;
  if (!SCHEME.test(html)) return Context.Link | Context.SiteLink;
  if (html.startsWith('javascript:', start)) return 0;
  // Some generators write every link in full.
  const origin = canonical.slice(0, canonical.indexOf('/', 8) + 1);
  return origin.includes('//') && html.startsWith(origin, start)
    ? Context.Link | Context.SiteLink
    : Context.Link;
}
