import { decodeHTMLStrict } from 'entities';
import type { Problem } from '../../indexer/src/common/errors.js';
import type { Options } from '../../indexer/src/options/options.js';
import { parseDate } from '../../indexer/src/sources/data/dates.js';
import { applyPatch, type PagePatch, readData } from '../../indexer/src/sources/data/index.js';
import { Lookup } from '../../indexer/src/sources/data/lookup.js';
import { isSkipped, type Page, type Passage, type Skipped } from '../../indexer/src/sources/page.js';
import { type Base, resolveAddress } from './address.js';
import { lettersOf } from './align.js';
import type { BuiltPage } from './built.js';
import type { ListedPage } from './listed.js';
import { dataFields } from './shapes.js';
import { joined, mergeText, toPassages } from './text.js';

export interface PageContext {
  base: Base;
  fields: Options['fields'];
  warn(problem: Problem): void;
}

/** Enough of a summary to recognise it by, wherever it was cut off. */
const OPENING_LETTERS = 40;

/** Whether Hugo cut this summary from the start of the text, and nobody wrote it. */
function opens(summary: string | undefined, text: Passage[]): boolean {
  const opening = lettersOf(summary ?? '').slice(0, OPENING_LETTERS);
  return opening !== '' && lettersOf(joined(text).slice(0, 1000)).startsWith(opening);
}

function readPatch(listed: ListedPage, built: Page | undefined, context: PageContext): PagePatch | Skipped {
  const { record, file } = listed.entry;
  const fields = dataFields(context.fields);
  // Some themes print dates for readers, in forms such as 03/04/2025.
  if (built?.date && !fields.date && !parseDate(new Lookup(record).get('date')))
    fields.date = () => undefined;
  const patch = readData(record, { file, fields, warn: context.warn, drafts: built !== undefined });
  if (isSkipped(patch)) return patch;

  // `.Title` is raw text, unless the template put it through `markdownify`.
  if (patch.title && decodeHTMLStrict(patch.title) === built?.title) patch.title = built.title;
  if (patch.description && !listed.isOurs) {
    patch.description = joined(toPassages([{ text: patch.description }], listed.holdsEntities));
  }
  if (patch.image && /^(\/|https?:)/i.test(patch.image)) {
    patch.image = resolveAddress(patch.image, context.base, file);
  }
  // The element picks its index by the page's own `lang`, so that outranks the JSON's.
  patch.language = built?.language || patch.language || listed.language;
  return patch;
}

/** Makes a page of what the JSON says and, where it is there, the built page. */
export function makePage(
  listed: ListedPage,
  built: BuiltPage | undefined,
  context: PageContext,
): Page | Skipped {
  const patch = readPatch(listed, built?.page, context);
  if (isSkipped(patch)) return patch;

  const { url, body, holdsEntities, entry } = listed;
  const text = toPassages(body ?? [], holdsEntities);
  const isDescribed = context.fields?.description || new Lookup(entry.record).first(['description']);
  if (!isDescribed && opens(patch.description, text)) delete patch.description;

  const start: Page = built ? { ...built.page, url } : { url, title: '', content: text };
  if (built && body) start.content = mergeText(body, holdsEntities, built);
  const page = applyPatch(start, patch);
  // A summary that Hugo cut from the text may hold the part that the owner excluded.
  if (built?.allText && opens(page.description, body ? text : [{ text: built.allText.join(' ') }])) {
    delete page.description;
  }
  if (page.content[0]?.text === page.title) page.content = page.content.slice(1);
  if (!page.title && page.content.length === 0) return { skipped: 'empty' };
  page.title ||= url;
  return page;
}
