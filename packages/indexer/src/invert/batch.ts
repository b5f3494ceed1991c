/** Indexes a run of pages, on any thread. */
import { deserialize } from 'node:v8';
import type { Field } from '../../../client/src/format/manifest.js';
import type { PageFacts, TextFile } from '../../../client/src/format/pages.js';
import { MAX_WORD_LENGTH } from '../../../client/src/text/scan.js';
import type { Problem } from '../common/errors.js';
import type { Options } from '../options/options.js';
import { applyPatch, type PagePatch } from '../sources/data/patch.js';
import { type Draft, finishHtml, type SiteProfile } from '../sources/html/index.js';
import type { Page, Standing } from '../sources/page.js';
import { type Cell, cellsOf } from '../write/columns.js';
import type { DataFile } from '../write/data-file.js';
import type { Inverted } from './inverter.js';
import { PageIndexer } from './page-indexer.js';
import { detailsOf, type PageText, packText } from './text-files.js';
import { transformPage } from './transform.js';

interface StoredPage {
  file: string;
  url: string;
  bytes?: Uint8Array;
  isDraft: boolean;
  patch?: PagePatch;
  standing: Standing;
}

export interface Batch {
  language: string;
  firstPage: number;
  /** The text files that it may write. */
  firstFile: number;
  quota: number;
  pages: StoredPage[];
  profile: SiteProfile;
  /** A function cannot be sent to a thread, so a batch with one runs on the main thread. */
  transformText?: Options['transformText'];
}

export interface PageSummary extends PageFacts {
  url: string;
  title: string;
  cells: Cell[];
}

export interface IndexedBatch {
  inverted: Inverted;
  /** By the numbers that its postings use. */
  fields: Field[];
  pages: PageSummary[];
  textFiles: TextFile[];
  files: DataFile[];
  warnings: Problem[];
}

function restore({ url, bytes, isDraft, patch }: StoredPage, profile: SiteProfile): Page {
  let page: Page = { url, title: '', content: [] };
  if (bytes && isDraft) {
    const draft: Draft = deserialize(bytes);
    // With a title from its data, the page's first heading need not stand in for one.
    if (patch?.title) draft.details.title ??= patch.title;
    page = finishHtml(draft, profile);
  } else if (bytes) page = deserialize(bytes);
  return patch ? applyPatch(page, patch) : page;
}

export function indexBatch(batch: Batch): IndexedBatch {
  const indexer = new PageIndexer();
  const pages: PageSummary[] = [];
  const texts: PageText[] = [];
  const warnings: Problem[] = [];
  batch.pages.forEach((stored, i) => {
    const { file } = stored;
    let page = restore(stored, batch.profile);
    if (batch.transformText) page = transformPage(page, file, batch.transformText);
    const number = batch.firstPage + i;
    const { facts, blocks, longWord } = indexer.index(page, number, stored.standing);
    const { url, title } = page;
    pages.push({ ...facts, url, title, cells: cellsOf(page) });
    texts.push({ number, url, title, details: detailsOf(page), blocks });
    if (longWord) {
      warnings.push({
        file,
        cause: `has a word of over ${MAX_WORD_LENGTH} characters, which cannot be searched: "${longWord}…"`,
      });
    }
  });
  const { starts, files } = packText(texts, batch.language, batch.firstFile, batch.quota);
  return {
    inverted: indexer.finish(),
    fields: indexer.fields.fields,
    pages,
    textFiles: starts,
    files,
    warnings,
  };
}
