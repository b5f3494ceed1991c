import { BuildError, type Problem } from '../../indexer/src/common/errors.js';
import { normalizeUrl } from '../../indexer/src/sources/files/url.js';
import type { Passage } from '../../indexer/src/sources/page.js';
import { type Base, resolveAddress } from './address.js';
import type { BuiltFile } from './built.js';
import type { Listing } from './discover.js';
import type { Entry } from './shapes.js';
import { holdsEntities, joined } from './text.js';

/** A page as the JSON has it, in one entry or in several. */
export interface ListedPage {
  url: string;
  /** The entry that describes the page as a whole. */
  entry: Entry;
  body?: Passage[];
  builtFile?: BuiltFile;
  language?: string;
  holdsEntities: boolean;
  /** Our own template wrote it. */
  isOurs: boolean;
}

interface Context {
  base: Base;
  findBuilt(url: string): BuiltFile | undefined;
  problems: Problem[];
  warnings: Problem[];
}

function locate({ address, externalUrl, file }: Entry, { base, findBuilt }: Context) {
  const [url, fragment] = address ? resolveAddress(address, base, file).split('#') : [];
  const builtFile = url ? findBuilt(url) : undefined;
  if (builtFile) return { url: builtFile.url, fragment, builtFile };
  return externalUrl ? { url: normalizeUrl(externalUrl, file) } : { url, fragment };
}

/** An entry whose URL has a fragment is a section of a page, and its title is the heading. */
function bodyOf({ title, body }: Entry, fragment: string | undefined): Passage[] | undefined {
  if (!fragment) return body;
  const anchor = new URLSearchParams(`id=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get('id') ?? '';
  return [{ text: title, role: 'heading', anchor }, ...(body ?? [])];
}

function pagesOf({ entries, language, baseUrl }: Listing, context: Context): ListedPage[] {
  const isOurs = baseUrl !== undefined;
  const shared = { language, isOurs, holdsEntities: isOurs || holdsEntities(entries) };
  const pages: ListedPage[] = [];
  const byUrl = new Map<string, { page: ListedPage; hasWhole: boolean }>();
  for (const entry of entries) {
    const { file, line } = entry;
    try {
      const { url, fragment, builtFile } = locate(entry, context);
      if (!url) {
        context.warnings.push({ file, line, cause: 'a page with an empty URL is left out' });
        continue;
      }
      const body = bodyOf(entry, fragment);
      const known = byUrl.get(url);
      const continues = entry.isPart && entry.title === known?.page.entry.title;
      if (!known || (known.hasWhole && !fragment && !continues)) {
        const page = { url, entry, body, builtFile, ...shared };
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

/** Gives the pages by URL. Where several claim one, all are kept. */
export function listPages(listings: Listing[], context: Context): Map<string, ListedPage[]> {
  const byUrl = new Map<string, ListedPage[]>();
  const size = ({ body = [] }: ListedPage) => joined(body).length;
  for (const page of listings.flatMap((listing) => pagesOf(listing, context))) {
    const claims = byUrl.get(page.url) ?? [];
    byUrl.set(page.url, claims);
    // Two files may list one page, as a section's own JSON and the site's do.
    const copy = claims.findIndex(
      ({ entry }) => entry.file !== page.entry.file && entry.title === page.entry.title,
    );
    if (copy < 0) claims.push(page);
    else if (size(page) > size(claims[copy])) claims[copy] = page;
  }
  return byUrl;
}
