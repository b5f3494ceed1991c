/**
 * Hugo deletes nothing from its output, so a listing may be left from an earlier build: that of a language
 * that has since been disabled, say, with the drafts that were published then.
 */
import { readText } from '../../../indexer/src/face/files.js';
import type { BuiltFile, SiteFiles } from '../output.js';
import { type Base, locationsIn, resolveAddress } from './address.js';
import { hasOurName } from './find.js';
import type { Listing } from './read.js';

/**
 * The partial publishes its listing before the first page is written. If that page is one that the sitemap
 * omits, both are a little older than all the rest, though they are of the same build.
 */
const SAME_BUILD_MS = 2000;

export interface Evidence {
  site: SiteFiles;
  /** When Hugo was started, if we started it. */
  since?: number;
  /** The pages that Hugo says the site has, if it was asked. */
  askedUrls?: string[];
  /** The base under which a listing's addresses lie. */
  baseOf(listing: Listing): Base;
  /** Whether it belongs to a role or version other than the one at the top of the site. */
  isApart(listing: Listing): boolean;
}

type TimeOf = (listing: Listing) => number;

/** Each listing from the partial names all those of its build. Where two leave each other out, the newer is right. */
function disowned(listings: Listing[], site: SiteFiles, timeOf: TimeOf): Listing[] {
  const names = ({ partial }: Listing, other: Listing) =>
    partial?.paths.some((path) => site.fileAt(path)?.file === other.file);
  const disowns = (one: Listing, other: Listing) =>
    one.partial && !names(one, other) && (names(other, one) || timeOf(one) > timeOf(other));
  return listings.filter((listing) => listings.some((other) => disowns(other, listing)));
}

/** The built pages in the site's sitemap, or in those that it lists. */
function pagesInSitemap(site: SiteFiles, base: Base): BuiltFile[] {
  const urlsIn = (path: string) => {
    const sitemap = site.fileAt(path);
    const addresses = sitemap ? locationsIn(readText(sitemap.file, 'text')) : [];
    return addresses.map((address) => resolveAddress(address, base, path));
  };
  return urlsIn('sitemap.xml')
    .flatMap((url) => (url.endsWith('/sitemap.xml') ? urlsIn(url.slice(1)) : url))
    .flatMap((url) => site.pageAt(url) ?? []);
}

/** Those that are older than the last build, and that list pages which that build did not write. */
function outdated(listings: Listing[], { site, askedUrls, baseOf, isApart }: Evidence, timeOf: TimeOf) {
  const [newest] = listings.toSorted((a, b) => timeOf(b) - timeOf(a));
  const mapped = pagesInSitemap(site, baseOf(newest));
  const current = mapped.length > 0 ? mapped : (askedUrls ?? []).flatMap((url) => site.pageAt(url) ?? []);
  if (current.length === 0) return [];
  const began = current.reduce((time, { found }) => Math.min(time, found.mtimeMs), Infinity);

  return listings.filter((listing) => {
    if (timeOf(listing) >= began || isApart(listing)) return false;
    const base = baseOf(listing);
    const isLeftOver = listing.entries.flatMap(({ address, record }) => {
      const built = address && site.pageAt(resolveAddress(address, base, listing.file));
      const margin = listing.partial && !record.draft ? SAME_BUILD_MS : 0;
      return built ? built.found.mtimeMs < began - margin : [];
    });
    // A theme's listing may be a static file, which keeps its old time, so all of its pages must be gone.
    return isLeftOver.includes(true) && (hasOurName(listing.file) || !isLeftOver.includes(false));
  });
}

/** Gives those of the listings that an earlier build left. */
export function staleAmong(listings: Listing[], evidence: Evidence): Listing[] {
  const { site, since } = evidence;
  const times = new Map(site.files.map(({ file, mtimeMs }) => [file, mtimeMs]));
  const timeOf: TimeOf = ({ file }) => times.get(file) ?? Infinity;
  const unnamed = disowned(listings, site, timeOf);
  if (unnamed.length > 0) return unnamed;
  if (since === undefined) return outdated(listings, evidence, timeOf);
  const older = listings.filter((listing) => timeOf(listing) < since);
  return older.length < listings.length ? older : older.filter(({ file }) => hasOurName(file));
}
