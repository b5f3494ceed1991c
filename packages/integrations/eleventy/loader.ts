import { Parser } from 'htmlparser2';
import { loaderTag } from '../shared/bundle-place.js';
import { withoutServerCode } from './html-files.js';

const TAGS = ['site-search', 'sitesift-search'];
const MENTIONS_TAG = new RegExp(`<(${TAGS.join('|')})[\\s/>]`, 'i');
/** Any other element, or text, ends the head, whose own tags are optional. */
const HEAD_CONTENT = /^(base|link|meta|noscript|script|style|template|title)$/;
const SCRIPT_START = '<script';

export interface Loader {
  /** The bundle's URL path, with no slash at its end. */
  bundle: string;
  /** Tells Vite to leave the script alone. It would bundle it, away from the files that it loads. */
  isUnderVite?: boolean;
}

/** Finds whether a page uses the element, where its head ends, and its own script for the loader, if any. */
function scan(html: string, bundle: string) {
  // A link that the owner wrote may lack the path prefix, or be relative.
  const ending = `/${bundle.split('/').at(-1)}/site-search.js`;
  let usesTag = false;
  let script: { start: number; isViteIgnored: boolean } | undefined;
  let headEnd: number | undefined;
  let depthInHead = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      usesTag ||= TAGS.includes(name);
      if (name === 'script' && `/${attributes.src?.replace(/[?#].*/, '')}`.endsWith(ending)) {
        script = { start: parser.startIndex, isViteIgnored: 'vite-ignore' in attributes };
      }
      if (depthInHead > 0 || HEAD_CONTENT.test(name)) depthInHead++;
      else if (name !== 'html' && name !== 'head') headEnd ??= parser.startIndex;
    },
    ontext(text) {
      if (depthInHead === 0 && text.trim()) headEnd ??= parser.startIndex;
    },
    onclosetag(name, isImplied) {
      if (depthInHead > 0) depthInHead--;
      else if (name === 'head' && !isImplied) headEnd ??= parser.startIndex;
    },
  });
  parser.end(html);
  return { usesTag, script, headEnd: headEnd ?? html.length };
}

const insert = (text: string, at: number, added: string) => text.slice(0, at) + added + text.slice(at);

const hideFromVite = (html: string, scriptStart: number) =>
  insert(html, scriptStart + SCRIPT_START.length, ' vite-ignore=""');

/** Adds the loader to a page that uses the element and does not load it yet. `path` is the page's file. */
export function addLoader(html: string, path: string, { bundle, isUnderVite }: Loader): string {
  if (!MENTIONS_TAG.test(html) && !(isUnderVite && html.includes('site-search.js'))) return html;
  const { usesTag, script, headEnd } = scan(withoutServerCode(path, html), bundle);
  if (script) return isUnderVite && !script.isViteIgnored ? hideFromVite(html, script.start) : html;
  if (!usesTag) return html;
  const tag = loaderTag(`${bundle}/`);
  return insert(html, headEnd, isUnderVite ? hideFromVite(tag, 0) : tag);
}

/** As `addLoader`, for a file in UTF-8 or any other encoding that agrees with ASCII. No other byte changes. */
export function addLoaderToBytes(bytes: Buffer, path: string, loader: Loader): Buffer {
  const text = bytes.toString('latin1');
  const byteOrderMark = text.startsWith('\xef\xbb\xbf') ? text.slice(0, 3) : '';
  return Buffer.from(byteOrderMark + addLoader(text.slice(byteOrderMark.length), path, loader), 'latin1');
}
