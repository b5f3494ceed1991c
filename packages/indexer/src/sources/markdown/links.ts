/** Turns the addresses that Markdown's authors write into links that the survey can follow. */
import { safeUrl, urlFromPath } from '../files/url.js';
import type { Link } from '../page.js';
import { isMarkdownFile } from './extensions.js';
import { splitPath } from './place.js';

/** `{{< ref "a.md#b" >}}`, also with `relref`, `path=` or no quotes. */
const HUGO_REF = /^\{\{[<%]\s*(?:rel)?ref\s+(?:path=)?(?:["`]([^"`]*)["`]|([^\s>%]+)).*?[>%]\}\}(.*)/;
/** What Jekyll's authors put before a path. */
const SITE_ROOT = /^(?:\{\{\s*site\.(?:base)?url\s*\}\})+\/?/;
const JEKYLL_LINK = /^\/?\{%\s*(link|post_url)\s+\/?(\S+)\s*%\}(.*)/;
/** `{{ "/a/" | relative_url }}`, and Eleventy's `{{ "/a/" | url }}`. */
const FILTERED = /^\{\{\s*["']\/?([^"']*)["']\s*\|[^{}]*\}\}/;
const ELSEWHERE = /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)|\{[{%]/i;

/** The page that the links are on. */
interface From {
  /** Inside the content folder. */
  path: string;
  url: string;
}

/** Takes links with their addresses as written. Leaves out those to other sites and to the page itself. */
export function resolveLinks(written: Link[], from: From): Link[] {
  const own = [from.url, urlFromPath(from.path)];
  return written.flatMap(({ url, text }) =>
    [...new Set(targetsOf(url.trim().normalize(), from))]
      .filter((target) => target !== undefined)
      .filter((target) => target.startsWith('/') && !own.includes(target.replace(/#.*/, '')))
      .map((target) => ({ url: target, text })),
  );
}

function targetsOf(written: string, from: From): (string | undefined)[] {
  const [, quoted, bare, rest] = HUGO_REF.exec(written) ?? [];
  if (rest !== undefined) return refTargets((quoted ?? bare) + rest, from);

  const address = written
    .replace(SITE_ROOT, '/')
    .replace(FILTERED, '/$1')
    .replace(
      JEKYLL_LINK,
      (_, tag, path, after) => (tag === 'link' ? `/${path}` : `/_posts/${path}.md`) + after,
    )
    // Zola's way to name a file from the top of the content.
    .replace(/^@\//, '/');
  if (ELSEWHERE.test(address)) return [];
  // From `a/b.md`, `../c/` is meant for the browser at `/a/b/`, but `c` and `../c.md` start at the file.
  const isFromFile = isMarkdownFile(address.replace(/[?#].*/, '')) || !address.startsWith('..');
  return [safeUrl(address, isFromFile ? urlFromPath(from.path) : from.url)];
}

/**
 * Hugo looks for a `ref` beside the page and then from the top of the content, so both places are given: the
 * survey drops the one that is no page. From `a.fr.md`, `b.md` means `b.fr.md`.
 */
function refTargets(ref: string, { path }: From): (string | undefined)[] {
  if (ELSEWHERE.test(ref)) return [];
  const { suffix } = splitPath(path);
  const [, name, anchor] = /^([^#]*)(.*)/s.exec(ref) as RegExpExecArray;
  const isFile = isMarkdownFile(name);
  const translated =
    isFile && suffix && !splitPath(name).suffix ? name.replace(/\.\w+$/, `.${suffix}$&`) : name;
  const home = suffix && !isFile ? `/${suffix}` : '';
  return [urlFromPath(path), '/'].map((base) => `${home}${safeUrl(translated + anchor, base)}`);
}
