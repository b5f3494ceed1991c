/** Indexes a batch, which is some groups of pages, on any thread. */
import { deserialize } from 'node:v8';
import type { PageFacts } from '../../../client/src/face/format.js';
import { MAX_WORD_LENGTH } from '../../../client/src/face/text.js';
import { copyOf } from '../common/code-units.js';
import type { Problem } from '../common/errors.js';
import type { Options } from '../options/options.js';
import { applyPatch, type PagePatch } from '../sources/data/patch.js';
import { type Draft, finishHtml, type SiteProfile } from '../sources/html/index.js';
import type { Page, Standing } from '../sources/page.js';
import { withoutOmitted } from '../survey/finish.js';
import { type Cell, cellsOf } from '../write/columns.js';
import { compressFiles } from '../write/data-file.js';
import type { Inverted } from './inverter.js';
import { PageIndexer } from './page-indexer.js';
import { detailsOf, type PackedText, type PageText, packText } from './text-files.js';
import { transformPage } from './transform.js';

export interface StoredPage {
  id: number;
  file: string;
  url: string;
  bytes?: Uint8Array;
  isDraft: boolean;
  patch?: PagePatch;
  standing: Standing;
  floor: number;
}

/** Pages whose text files share a hash: see `text-map.ts`. */
export interface TextGroup<Item> {
  number: number;
  /** The most files that their text may have. */
  quota: number;
  /** In the order of their ids. */
  pages: Item[];
}

export interface Batch {
  language: string;
  groups: TextGroup<StoredPage>[];
  profile: SiteProfile;
  /** A function cannot be sent to a thread, so a batch with one runs on the main thread. */
  transformText?: Options['transformText'];
}

export interface PageSummary extends PageFacts {
  id: number;
  url: string;
  title: string;
  cells: Cell[];
  warning?: Problem;
}

/** All that is made of one page but its postings. */
export interface PageResult {
  summary: PageSummary;
  text: PageText;
}

export interface IndexedGroup {
  pages: PageSummary[];
  text: PackedText;
}

export interface IndexedBatch {
  inverted: Inverted;
  groups: IndexedGroup[];
}

/** Makes the finished page of what was read and what its data says. */
export function restore(
  { url, bytes, isDraft, patch, standing }: Omit<StoredPage, 'id' | 'floor'>,
  profile: SiteProfile,
): Page {
  let page: Page = { url, title: '', content: [] };
  if (bytes && isDraft) {
    const draft: Draft = deserialize(bytes);
    // With a title from its data, the page's first heading need not stand in for one.
    if (patch?.title) draft.details.title ??= patch.title;
    page = finishHtml(draft, profile, standing);
  } else if (bytes) {
    page = deserialize(bytes);
    page.content = withoutOmitted(page.content, standing.omitted);
  }
  return patch ? applyPatch(page, patch) : page;
}

function indexPage(
  indexer: PageIndexer,
  stored: StoredPage,
  { profile, transformText }: Pick<Batch, 'profile' | 'transformText'>,
): PageResult {
  const { id, file, floor } = stored;
  let page = restore(stored, profile);
  if (transformText) page = transformPage(page, file, transformText);
  const { facts, blocks, longWord } = indexer.index(page, id, stored.standing);
  const { url, title } = page;
  const summary: PageSummary = { id, url, title: copyOf(title), cells: cellsOf(page), ...facts };
  if (longWord) {
    const cause = `has a word of over ${MAX_WORD_LENGTH} characters, which cannot be searched: "${longWord}…"`;
    summary.warning = { file, cause };
  }
  return { summary, text: { id, url, title, details: detailsOf(page), blocks, floor } };
}

/** Its text files are not compressed yet. */
export function packGroup(language: string, { number, quota, pages }: TextGroup<PageResult>): IndexedGroup {
  const texts = pages.map(({ text }) => text);
  return { pages: pages.map(({ summary }) => summary), text: packText(texts, language, number, quota) };
}

export function indexBatch(batch: Batch): IndexedBatch {
  const indexer = new PageIndexer();
  const groups = batch.groups.map((given) => {
    const pages = given.pages.map((page) => indexPage(indexer, page, batch));
    const group = packGroup(batch.language, { ...given, pages });
    group.text.files = compressFiles(group.text.files);
    return group;
  });
  return { groups, inverted: indexer.finish() };
}

/** Indexes pages apart from their groups. They are in the order of their ids. */
export function indexApart(
  pages: StoredPage[],
  profile: SiteProfile,
): { results: PageResult[]; inverted: Inverted } {
  const indexer = new PageIndexer();
  return { results: pages.map((page) => indexPage(indexer, page, { profile })), inverted: indexer.finish() };
}
