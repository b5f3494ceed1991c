import { Parser } from 'htmlparser2';
import { loaderTag } from '../shared/bundle-place.js';

const TAGS = ['site-search', 'sitesift-search'];
const MENTIONS_TAG = new RegExp(`<(${TAGS.join('|')})[\\s/>]`, 'i');
/** Any other element, or text, ends the head, whose own tags are optional. */
const HEAD_CONTENT = /^(base|link|meta|noscript|script|style|template|title)$/;

/** Adds the loader to a page that uses the tag and does not load it yet. `bundle` is the bundle's URL path. */
export function addLoader(html: string, bundle: string): string {
  if (!MENTIONS_TAG.test(html)) return html;
  // A link that the owner wrote may lack the path prefix, or be relative.
  const ending = `/${bundle.split('/').at(-1)}/site-search.js`;
  let usesTag = false;
  let hasLoader = false;
  let headEnd: number | undefined;
  let depthInHead = 0;
  const parser = new Parser({
    onopentag(name, { src = '' }) {
      usesTag ||= TAGS.includes(name);
      hasLoader ||= name === 'script' && `/${src.replace(/[?#].*/, '')}`.endsWith(ending);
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
  if (!usesTag || hasLoader) return html;
  const at = headEnd ?? html.length;
  return html.slice(0, at) + loaderTag(`${bundle}/`) + html.slice(at);
}
