import { placesSharing } from '../common/sharing.js';
import { safeUrl } from '../sources/files/url.js';
import { titleOf } from './boilerplate/fingerprints.js';
import type { Clues } from './clues.js';
import type { SurveyMemory } from './memory.js';

/** This many different pages that name one canonical page show a fault in the template. */
const CROWD = 3;
const FEW_COPIES = 50;

/** The form of a canonical link that clues hold; empty if it cannot name a file. */
export function readCanonical(href: string, url: string): string {
  if (!href || href.length > 2000) return '';
  const [, host = '', path] = /^(?:(?:https?:)?\/\/(?:www\.)?([^/?#]*))?([^#]*)/i.exec(href) ?? [];
  const resolved = path.includes('?') ? undefined : safeUrl(path || (host ? '/' : url), url);
  if (!resolved?.startsWith('/')) return '';
  // The round trip through a buffer makes a new string, where a slice would keep the whole page in memory.
  return Buffer.from(host ? `//${host.toLowerCase()}${resolved}` : resolved).toString();
}

/** Hosts serve `/a`, `/a/` and `/a.html` alike. */
const loosely = (url: string) => url.replace(/(?:\/index)?\.html?$|\/$/i, '');

interface Claim {
  /** The page that the canonical link names, and what stands before that page's URL in the link. */
  target: number;
  root: string;
}

/**
 * Finds the pages whose canonical link names another page of the site, and the path that the site
 * is served under. The site's address is not known, so it is learnt from pages that name themselves.
 */
export function findDuplicates(clues: Clues[], isSkipped: (index: number) => boolean, memory: SurveyMemory) {
  const claims = memory.reuse('canonicals', clues, ({ url, canonical }) => ({ url, canonical }), readClaims);
  const roots = new Map<string, number>();
  const claimants = new Map<number, Set<string>>();
  for (const [index, { target, root }] of claims) {
    if (target === index) roots.set(root, (roots.get(root) ?? 0) + 1);
    else claimants.set(target, (claimants.get(target) ?? new Set<string>()).add(titleOf(clues[index])));
  }
  const paths = new Set([...roots.keys()].map(pathOf));

  const targets = new Map<number, number>();
  for (const [index, { target, root }] of claims) {
    const [page, other] = [clues[index], clues[target]];
    if (target === index || isSkipped(index) || isSkipped(target)) continue;
    const hasSameTitle = titleOf(page) === titleOf(other);
    const isOurs =
      roots.size === 0 ? pathOf(root) === '' || hasSameTitle : roots.has(root) || paths.has(root);
    const isFault = other.url === '/' || (claimants.get(target)?.size ?? 0) >= CROWD;
    const isTranslation =
      page.language && other.language && page.language.slice(0, 2) !== other.language.slice(0, 2);
    if ((page.identity !== '' && page.identity === other.identity) || (isOurs && !isFault && !isTranslation))
      targets.set(index, target);
  }
  return {
    duplicates: [...targets.keys()].filter((index) => endsAtAPage(index, targets)),
    sitePath: paths.size === 1 ? [...paths][0] : '',
  };
}

/** Finds the pages of folders that repeat a page in their folder, as mdBook's `index.html` does its first chapter. */
export function findFolderCopies(clues: Clues[], isSkipped: (index: number) => boolean): number[] {
  return placesSharing(clues.map(({ identity }) => identity)).flatMap((sharing) => {
    const alike = sharing.filter((index) => clues[index].identity && !isSkipped(index));
    // Many pages that read alike are a script's empty shells, or one page in several languages or versions.
    if (alike.length > FEW_COPIES) return [];
    const urls = alike.map((index) => clues[index].url);
    return alike.filter((index) => {
      const folder = clues[index].url;
      const inFolder = urls.filter((url) => url !== folder && url.startsWith(folder));
      return folder.endsWith('/') && inFolder.length === 1 && !inFolder[0].endsWith('/');
    });
  });
}

const pathOf = (root: string) => root.replace(/^\/\/[^/]*/, '');

/**
 * Each canonical link is taken to name the page whose URL is the longest end of it. `//example.org/docs/a/` names
 * the page `/docs/a/` if there is one, and else `/a/`, under the root `//example.org/docs`.
 */
function readClaims(clues: Pick<Clues, 'url' | 'canonical'>[]): Map<number, Claim> {
  const claims = new Map<number, Claim>();
  if (!clues.some((page) => page.canonical)) return claims;
  const exact = new Map(clues.map(({ url }, index) => [url, index]));
  const loose = new Map<string, number>();
  for (const url of [...exact.keys()].sort()) loose.set(loosely(url), exact.get(url) ?? 0);

  for (const [index, { canonical, url }] of clues.entries()) {
    if (!canonical) continue;
    const first = canonical.length - pathOf(canonical).length;
    for (let at = first; at >= 0; at = canonical.indexOf('/', at + 1)) {
      const end = canonical.slice(at);
      // Several languages may share one URL, and each then names itself.
      const target =
        end === url
          ? index
          : (exact.get(end) ?? (loosely(end) === loosely(url) ? index : loose.get(loosely(end))));
      if (target === undefined) continue;
      claims.set(index, { target, root: canonical.slice(0, at) });
      break;
    }
  }
  return claims;
}

/** Pages that name each other in a ring all stay. */
function endsAtAPage(index: number, targets: Map<number, number>): boolean {
  let at: number | undefined = index;
  for (let steps = 0; steps < 10 && at !== undefined; steps++) at = targets.get(at);
  return at === undefined;
}
