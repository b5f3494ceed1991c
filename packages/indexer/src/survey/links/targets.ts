/** Finds the page that a link leads to. */

/** Hosts serve `/a`, `/a/` and `/a.html` alike, and Markdown links to `/a.md` or `/a/_index.md`. */
const loosely = (path: string) =>
  path.replace(/(?:\/(?:_?index|readme))?\.(?:html?|mdx?|markdown)$|\/$/i, '').toLowerCase();

/** A base is seldom deeper than `/project/v2/en`. */
const DEEPEST_BASE = 3;

/**
 * Gives a function from a link's path to the number of its page in `urls`. `paths` are those of all the
 * site's links, which show the base that it is served under: if `/docs/a/` and `/docs/b/` are linked to, and
 * the pages are `/a/` and `/b/`, then the base is `/docs`.
 */
export function targetFinder(urls: string[], paths: Set<string>): (path: string) => number | undefined {
  const exact = new Map(urls.map((url, page) => [url, page]));
  const loose = new Map(urls.map((url, page) => [loosely(url), page]));
  const find = (path: string) => exact.get(path) ?? loose.get(loosely(path));

  const bases = new Map<string, number>();
  let found = 0;
  for (const path of paths) {
    if (find(path) !== undefined) {
      found++;
      continue;
    }
    for (let depth = 0, at = path.indexOf('/', 1); at > 0 && depth < DEEPEST_BASE; depth++) {
      const [base, rest] = [path.slice(0, at), path.slice(at)];
      // Any folder is the home page once its name is taken off, which proves nothing.
      if (rest !== '/' && find(rest) !== undefined) bases.set(base, (bases.get(base) ?? 0) + 1);
      at = path.indexOf('/', at + 1);
    }
  }
  const [base, count = 0] = [...bases].sort((a, b) => b[1] - a[1])[0] ?? [];
  // A few such paths among many that need no base lead to pages that were left out, as `/old/a/` may.
  if (count <= found) return find;
  return (path) => find(path) ?? (path.startsWith(`${base}/`) ? find(path.slice(base.length)) : undefined);
}
