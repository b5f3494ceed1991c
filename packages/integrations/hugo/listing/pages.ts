/** Gathers the entries of listings into pages, and finds the built file of each. */

import type { Passage } from '../../../indexer/src/face/data.js';
import { normalizeUrl } from '../../../indexer/src/face/files.js';
import { BuildError, type Problem } from '../../../indexer/src/index.js';
import type { BuiltFile, SiteFiles } from '../output.js';
import { type Base, resolveAddress } from './address.js';
import type { Entry } from './entry.js';
import type { Listing } from './read.js';
import { holdsEntities, joined } from './text.js';

/** A page as a listing has it, in one entry or in several. */
export interface ListedPage {
  url: string;
  listing: Listing;
  /** The entry that describes the page as a whole. */
  entry: Entry;
  body?: Passage[];
  holdsEntities: boolean;
  built?: BuiltFile;
}

interface Context {
  base: Base;
  site: SiteFiles;
  problems: Problem[];
  warnings: Problem[];
}

function locate({ address, externalUrl, file }: Entry, { base, site }: Context) {
  const [url, fragment] = address ? resolveAddress(address, base, file).split('#') : [];
  const built = url ? site.pageAt(url) : undefined;
  if (built) return { url: built.url, fragment, built };
  return externalUrl ? { url: normalizeUrl(externalUrl, file) } : { url, fragment };
}

/** An entry whose URL has a fragment is a section of a page, and its title is the heading. */
function bodyOf({ title, body }: Entry, fragment: string | undefined): Passage[] | undefined {
  if (!fragment) return body;
  // Unlike decodeURIComponent, this does not throw on a stray "%".
  const anchor = new URLSearchParams(`id=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get('id') ?? '';
  return [{ text: title, role: 'heading', anchor }, ...(body ?? [])];
}

function pagesOf(listing: Listing, context: Context): ListedPage[] {
  const shared = { listing, holdsEntities: listing.baseUrl !== undefined || holdsEntities(listing.entries) };
  const pages: ListedPage[] = [];
  /** `hasWhole`: an entry for the page itself has come, and not only entries for its sections. */
  const byUrl = new Map<string, { page: ListedPage; hasWhole: boolean }>();
  for (const entry of listing.entries) {
    const { file, line } = entry;
    try {
      const { url, fragment, built } = locate(entry, context);
      if (!url) {
        context.warnings.push({ file, line, cause: 'a page with an empty URL is left out' });
        continue;
      }
      const body = bodyOf(entry, fragment);
      const known = byUrl.get(url);
      const continues = entry.isPart && entry.title === known?.page.entry.title;
      if (!known || (known.hasWhole && !fragment && !continues)) {
        const page = { url, entry, body, built, ...shared };
        pages.push(page);
        byUrl.set(url, { page, hasWhole: !fragment });
      } else if (known.hasWhole || fragment) {
        known.page.body = [...(known.page.body ?? []), ...(body ?? [])];
      } else {
        Object.assign(known.page, { entry, body: [...(body ?? []), ...(known.page.body ?? [])] });
        known.hasWhole = true;
      }
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      context.problems.push(...error.problems.map((problem) => ({ ...problem, line })));
    }
  }
  return pages;
}

/** Gives the pages by URL. Hugo lets several pages have one URL, and then all are given. */
export function listPages(listings: Listing[], context: Context): Map<string, ListedPage[]> {
  const byUrl = new Map<string, ListedPage[]>();
  const size = ({ body = [] }: ListedPage) => joined(body).length;
  for (const page of listings.flatMap((listing) => pagesOf(listing, context))) {
    const claims = byUrl.get(page.url) ?? [];
    byUrl.set(page.url, claims);
    // Two files may list one page, as a section's own JSON and the site's do. The fuller one is kept.
    const copy = claims.findIndex(
      ({ listing, entry }) => listing !== page.listing && entry.title === page.entry.title,
    );
    if (copy < 0) claims.push(page);
    else if (size(page) > size(claims[copy])) claims[copy] = page;
  }
  return byUrl;
}
