import { Parser } from 'htmlparser2';

const TAGS = ['site-search', 'sitesift-search'];
const MENTIONS_TAG = new RegExp(`<(${TAGS.join('|')})[\\s/>]`, 'i');

/** Adds the loader to a page that uses the tag and does not load it yet. `bundle` is the bundle's URL path. */
export function addLoader(html: string, bundle: string): string {
  if (!MENTIONS_TAG.test(html)) return html;
  // A link that the owner wrote may lack the path prefix, or be relative.
  const ending = `/${bundle.split('/').at(-1)}/site-search.js`;
  let usesTag = false;
  let hasLoader = false;
  let headEnd: number | undefined;
  const parser = new Parser({
    onopentag(name, { src = '' }) {
      usesTag ||= TAGS.includes(name);
      hasLoader ||= name === 'script' && `/${src.replace(/[?#].*/, '')}`.endsWith(ending);
    },
    onclosetag(name, isImplied) {
      if (name === 'head' && !isImplied) headEnd ??= parser.startIndex;
    },
  });
  parser.end(html);
  if (!usesTag || hasLoader) return html;
  // Rendering waits for it, so that the input is there at first paint and nothing moves.
  const script = `<script type="module" src="${bundle}/site-search.js" blocking="render"></script>`;
  const at = headEnd ?? html.length;
  return html.slice(0, at) + script + html.slice(at);
}
