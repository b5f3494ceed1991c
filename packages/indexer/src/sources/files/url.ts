import { BuildError } from '../../common/errors.js';
import { quote } from './text.js';

const SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** `/posts/first-post/`: a folder's path that is already as a `Page` holds it. */
const PLAIN_FOLDER = /^\/(?:[\w-]+\/){0,20}$/;

const wellFormed = (text: string) => text.replace(/\p{Cs}/gu, '\ufffd');

/** A `+` stays as it is here. The client escapes it when it makes a link: see its `plus-signs.ts`. */
function encodeSegment(name: string): string {
  return encodeURI(wellFormed(name)).replace(/[?#]/g, encodeURIComponent);
}

/** Resolves `.` and `..`, never above the root, and drops `index.html`. Hosts do not all serve `index.htm` so. */
function joinSegments(segments: string[]): string {
  const last = segments.at(-1) ?? '';
  const isFolder = /^(?:\.{0,2}|index\.html)$/.test(last);
  const kept: string[] = [];
  for (const segment of last === 'index.html' ? segments.slice(0, -1) : segments) {
    if (segment === '..') kept.pop();
    else if (segment && segment !== '.') kept.push(segment);
  }
  return `/${kept.join('/')}${isFolder && kept.length ? '/' : ''}`;
}

/**
 * The URL at which a host serves a file, from its path inside the site. A decomposed name stays
 * decomposed: hosts compare bytes, so the composed spelling would not be found.
 */
export function urlFromPath(path: string): string {
  return joinSegments(path.split(/[/\\]/).map(encodeSegment));
}

/** Gives a segment the spelling that `urlFromPath` would, whether or not it came encoded. */
function respell(segment: string): string {
  // Most names need no escapes.
  if (/^[\w.-]*$/.test(segment)) return segment;
  return segment.replace(/((?:%[\da-f]{2})+)|%|[^%]+/gi, (text, escapes?: string) => {
    if (!escapes) return encodeSegment(text);
    try {
      return encodeSegment(decodeURIComponent(escapes)).replaceAll('/', '%2F');
    } catch {
      return escapes.toUpperCase();
    }
  });
}

/** As `normalizeUrl`, but `undefined` for what must not become a link. A relative URL starts at `base`. */
export function safeUrl(input: string, base = '/'): string | undefined {
  if (PLAIN_FOLDER.test(input) && !SCHEME.test(base)) return input;
  // Browsers ignore these characters, even in the middle of "javascript:".
  const url = wellFormed(input.replace(/\p{Cc}/gu, '').trim());
  if (!url) return undefined;
  if (SCHEME.test(url) || url.startsWith('//')) return webUrl(url, 'https://host');
  if (SCHEME.test(base)) return webUrl(url, base);

  const cut = url.search(/[?#]|$/);
  const folder = /^[/\\]/.test(url) ? '' : base.slice(0, base.lastIndexOf('/', base.search(/[?#]|$/)) + 1);
  const path = joinSegments((folder + url.slice(0, cut)).split(/[/\\]/).map(respell));
  if (cut === url.length) return path;
  const { search, hash } = new URL(url.slice(cut), 'https://host');
  return path + search + hash;
}

function webUrl(url: string, base: string): string | undefined {
  const from = SCHEME.test(url) ? undefined : base;
  if (!URL.canParse(url, from)) return undefined;
  const { protocol, href } = new URL(url, from);
  return protocol === 'http:' || protocol === 'https:' ? href : undefined;
}

/** Gives a URL the form that a `Page` holds. A query and a fragment are kept. */
export function normalizeUrl(url: string, file: string): string {
  const safe = safeUrl(url);
  if (safe) return safe;
  throw new BuildError({ file, cause: `the URL ${quote(url)} is neither a path nor an http(s) address` });
}
