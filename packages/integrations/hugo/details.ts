/** Turns what a listing says of a page into what the indexer takes. */
import { decodeHTMLStrict } from 'entities';
import {
  applyPatch,
  fieldOptions,
  isSkipped,
  Lookup,
  type Page,
  type PagePatch,
  type Passage,
  readData,
  type Skipped,
} from '../../indexer/src/face/data.js';
import type { Options, PageDetails, Problem } from '../../indexer/src/index.js';
import { type Base, resolveAddress } from './listing/address.js';
import { listingFields } from './listing/entry.js';
import type { ListedPage } from './listing/pages.js';
import { joined, toPassages } from './listing/text.js';

interface Context {
  base: Base;
  fields: NonNullable<Options['fields']>;
}

/** Enough of a summary to recognise it by, wherever it was cut off. */
const OPENING_LETTERS = 40;

const lettersOf = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const textOf = ({ body = [], holdsEntities }: ListedPage) => toPassages(body, holdsEntities);

/** Whether Hugo cut this summary from the page's text, and nobody wrote it. */
function isCutFrom(text: Passage[], summary: string): boolean {
  const opening = lettersOf(summary).slice(0, OPENING_LETTERS);
  return opening !== '' && lettersOf(joined(text).slice(0, 2000)).includes(opening);
}

/** The listing's data, with a theme's markup and the site's base taken out of it. */
function readPatch(page: ListedPage, { base, fields }: Context, warn: (problem: Problem) => void) {
  const { record, file } = page.entry;
  const { url: _url, body: _body, ...others } = { ...fields, ...listingFields(fields) };
  const patch = readData(record, { file, fields: others, warn, drafts: page.built !== undefined });
  if (isSkipped(patch)) return patch;
  if (patch.description && page.listing.baseUrl === undefined) {
    patch.description = joined(toPassages([{ text: patch.description }], page.holdsEntities));
  }
  if (patch.image && /^(\/|https?:)/i.test(patch.image))
    patch.image = resolveAddress(patch.image, base, file);
  patch.language ||= page.listing.language;
  return patch;
}

/** `.Title` is raw text, unless the template put it through `markdownify`. The page shows which it is. */
function titleIn(html: string, title: string): string {
  const decoded = decodeHTMLStrict(title);
  if (decoded === title) return title;
  const shown = decodeHTMLStrict(html);
  return !shown.includes(title) && shown.includes(decoded) ? decoded : title;
}

/**
 * A theme's summary is often the opening of the page's content, which the built page may hide, as behind
 * "Members only". So it is kept only where the listing's text shows that someone wrote it.
 */
function writtenDescription(page: ListedPage, { description }: PagePatch): string | undefined {
  if (!description || page.listing.baseUrl !== undefined) return description;
  const text = textOf(page);
  if (text.length > 0) return isCutFrom(text, description) ? undefined : description;
  return new Lookup(page.entry.record).first(['description']) ? description : undefined;
}

/** The details of a built page. Its text comes from its HTML, unless the owner has mapped `body`. */
export function detailsOf(page: ListedPage, html: string, context: Context): PageDetails {
  const { fields } = context;
  const own = listingFields(fields);
  const isMapped = (name: string) => fieldOptions(fields[name]).from !== undefined;
  const set = (name: string, value: unknown) => {
    own[name] = { ...fieldOptions(fields[name]), from: () => value };
  };
  set('body', isMapped('body') ? textOf(page).map(({ text }) => text) : undefined);
  if (page.listing.partial) {
    if (!isMapped('language')) set('language', page.listing.language);
    return { data: page.entry.record, fields: own };
  }

  // The indexer reads the record again, and gives its warnings then.
  const patch = readPatch(page, context, () => {});
  if (!isSkipped(patch)) {
    if (patch.title) set('title', titleIn(html, patch.title));
    set('description', isMapped('description') ? patch.description : writtenDescription(page, patch));
    set('language', patch.language);
    if (patch.image) set('image', patch.image);
    // Some themes print dates for readers, in forms such as 03/04/2025. The page may have a better one.
    if (patch.date === undefined && !isMapped('date')) set('date', undefined);
  }
  return { data: page.entry.record, fields: own };
}

/** A page that Hugo did not build has only what the listing says of it. */
export function pageFromListing(
  listed: ListedPage,
  context: Context,
  warn: (problem: Problem) => void,
): Page | Skipped {
  const patch = readPatch(listed, context, warn);
  if (isSkipped(patch)) return patch;
  const content = textOf(listed);
  const isDescribed = context.fields.description || new Lookup(listed.entry.record).first(['description']);
  if (!isDescribed && isCutFrom(content, patch.description ?? '')) delete patch.description;

  const page = applyPatch({ url: listed.url, title: '', content }, patch);
  if (page.content[0]?.text === page.title) page.content = page.content.slice(1);
  if (!page.title && page.content.length === 0) return { skipped: 'empty' };
  page.title ||= listed.url;
  return page;
}
