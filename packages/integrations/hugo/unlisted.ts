/** Accounts for the built pages that no listing has, so that none is left out in silence. */

import { readText } from '../../indexer/src/face/files.js';
import type { Problem, SkipReason } from '../../indexer/src/index.js';
import type { ListedPage } from './listing/pages.js';
import { type Listing, sha256 } from './listing/read.js';
import { type BuiltFile, type SiteFiles, spelling } from './output.js';
import type { SkippedPage } from './plan.js';

/** Hugo's aliases are well under this size, so larger pages need not be opened. */
const LARGEST_REDIRECT = 2000;
/** A later page of a list, such as `/posts/page/2/`. */
const PAGER = /\/[^/]+\/\d+(\/|\.html)$/;

/** The tag in `<html lang>`. */
const declaredLanguage = (html: string) => /<html\b[^>]*?\slang=["']?([\w-]+)/i.exec(html)?.[1];

function isRedirect({ found }: BuiltFile): boolean {
  return found.size < LARGEST_REDIRECT && /http-equiv=["']?refresh/i.test(readText(found.file, 'html'));
}

/** `optedOut` gives content files by the spelling of their URLs. */
export function explainUnlisted(pages: BuiltFile[], listings: Listing[], optedOut: Map<string, string>) {
  const headers = listings.flatMap(({ partial, baseUrl = '' }) =>
    partial ? { ...partial, origin: baseUrl.replace(/\/$/, '') } : [],
  );
  const isAmong = (kind: 'optedOut' | 'lists', url: string) =>
    headers.some((header) => header[kind].size > 0 && header[kind].has(sha256(header.origin + url)));
  const built = new Set(pages.map(({ url }) => url));

  function reasonFor(page: BuiltFile): SkipReason {
    const { url } = page;
    if (optedOut.has(spelling(url)) || isAmong('optedOut', url)) return 'opted-out';
    if (isAmong('lists', url)) return 'list';
    if (url.endsWith('/404.html')) return 'not-found';
    if (isRedirect(page)) return 'redirect';
    // Pagers come in runs, and Hugo writes the first as a redirect, unless told not to.
    const isPager = PAGER.test(url) && (url.includes('/page/') || built.has(url.replace(/\d+(?=\D*$)/, '1')));
    return isPager ? 'list' : 'unlisted';
  }
  return pages.map(
    (page): SkippedPage => ({ file: page.found.file, url: page.url, reason: reasonFor(page) }),
  );
}

/** Warns of each home page, such as `/fr/`, that is in a language which none of the listed pages has. */
export function missingLanguages(unlisted: BuiltFile[], listed: ListedPage[], site: SiteFiles): Problem[] {
  const topOf = (url: string) => url.slice(0, url.indexOf('/', 1) + 1);
  const languageOf = ({ found }: BuiltFile) => declaredLanguage(readText(found.file, 'html'))?.toLowerCase();
  // One listed page from each top folder shows the languages that are indexed.
  const samples = new Map(listed.flatMap(({ url, built }) => (built ? [[topOf(url), built] as const] : [])));
  const homes = unlisted.filter(({ url }) => url === '/' || (url === topOf(url) && !samples.has(url)));
  if (homes.length === 0) return [];
  const covered = new Set([...samples.values()].map(languageOf));
  return homes.flatMap((home) => {
    const folder = home.url.slice(1, -1).toLowerCase();
    const hasPages = unlisted.some(
      ({ url }) => url.startsWith(home.url) && url !== home.url && !url.endsWith('/404.html'),
    );
    const declared = languageOf(home);
    // A theme may give every page the same `lang`, but only a language's folder has a sitemap of its own.
    const isOther = (declared && !covered.has(declared)) || (folder && site.fileAt(`${folder}/sitemap.xml`));
    if (!hasPages || !isOther || isRedirect(home)) return [];
    return {
      file: home.found.file,
      cause: `the language "${folder || declared}" is built, but no JSON lists its pages, so they are not indexed. The partial from "sitesift hugo --init" lists every language whose pages use it`,
    };
  });
}
