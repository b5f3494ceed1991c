/** Finds the page that an owner means by a URL or a file's path. */
import { resolve } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';
import { safeUrl } from '../sources/files/url.js';

export interface Candidate {
  file: string;
  url?: string;
}

/** The names in an address that tell its page apart: `https://a.example/Docs/intro/index.html` gives docs, intro. */
export function namesIn(address: string): string[] {
  return percentDecode(address.replace(/^https?:\/\/[^/]*|[?#].*/gi, ''))
    .normalize()
    .replace(/\.(?:x?html?|mdx?|markdown|mdoc|astro|njk|liquid|webc)$/i, '')
    .split(/[/\\]/)
    .filter((name) => !/^(?:_?index|\.*)$/i.test(name));
}

const keyOf = (address: string) => namesIn(address).join('/').toLowerCase();

/** An integration may name a page by both its files: `a.md (_site/a/index.html)`. */
const pathsIn = (name: string) =>
  [name, ...name.split(/ \(|\)$/)].filter(Boolean).map((path) => resolve(path));

/** The candidate with that very file or URL, however the URL is spelt. */
export function findExact<T extends Candidate>(wanted: string, candidates: T[]): T | undefined {
  const [file, url, key] = [resolve(wanted), safeUrl(wanted), keyOf(wanted)];
  return (
    candidates.find((each) => each.file !== each.url && pathsIn(each.file).includes(file)) ??
    candidates.find((each) => each.url === url) ??
    candidates.find((each) => each.url !== undefined && keyOf(each.url) === key)
  );
}

/**
 * The candidates whose URL or file ends in the most of the same names. That finds a page by a URL that has the
 * site's base before it, and by its source: `src/content/blog/hello.md` for `/blog/hello/`.
 */
export function findNearest<T extends Candidate>(wanted: string, candidates: T[]): T[] {
  const names = keyOf(wanted).split('/').reverse();
  const shared = (address = '') => {
    const others = keyOf(address).split('/').reverse();
    const differing = names.findIndex((name, at) => !name || name !== others[at]);
    const count = differing < 0 ? names.length : differing;
    // Of `/blog/a/` and `/fr/blog/a/`, the one with no name left over is nearer to `src/blog/a.md`.
    return count > 0 && count === others.length ? count + 0.5 : count;
  };
  const scores = candidates.map(({ file, url }) => Math.max(shared(url), shared(file)));
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best === 0 ? [] : candidates.filter((_, at) => scores[at] === best);
}
