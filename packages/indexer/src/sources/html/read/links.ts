import { SURVEY } from '../../../../../client/src/face/ranking.js';
import { safeUrl } from '../../files/url.js';
import type { Link } from '../../page.js';
import { Attr, type Attributes } from '../parse/attributes.js';
import { Context } from './context.js';

const SCHEME = /[a-z][a-z\d+.-]{0,20}:|\/\//iy;
const [HASH, SLASH] = [35, 47];

/** The context bits for a link's text, by where it leads. None for one that only runs a script. */
export function contextOfLink(attributes: Attributes, origins: string[]): number {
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
  return origins.some((origin) => html.startsWith(origin, start))
    ? Context.Link | Context.SiteLink
    : Context.Link;
}

/** A link to another page of the site. `start` and `end` are offsets into the page's text. */
export interface FoundLink {
  href: string;
  block: number;
  /** The link's own, which for one without text may differ from its block's. */
  context: number;
  start: number;
  end: number;
}

const withoutOrigin = (href: string) => href.replace(/^(?:https?:)?\/\/[^/]*\/?/i, '/');

/** Gives links the URLs that a `Page` has. `base` is the page's `<base>`, if it has one. */
export function resolveLinks(links: Link[], url: string, base: string): Link[] {
  const from = (base && safeUrl(withoutOrigin(base), url)) || url;
  const paths = new Map<string, string | undefined>();
  const resolved: Link[] = [];
  for (const { url: href, text, line } of links) {
    if (paths.size === SURVEY.linksPerPage) break;
    const cut = href.search(/[?#]|$/);
    const address = href.slice(0, cut);
    if (!paths.has(address)) paths.set(address, safeUrl(withoutOrigin(address), from));
    const path = paths.get(address);
    if (path?.startsWith('/'))
      resolved.push({ url: path + href.slice(cut).replace(/\s/g, encodeURIComponent), text, line });
  }
  return resolved;
}
