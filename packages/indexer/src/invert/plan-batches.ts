/** Cuts the pages into batches. The cuts depend on the pages alone, so any number of threads gives the same bytes. */
import type { Selected, Selection } from '../survey/select.js';
import { filesWanted } from './text-files.js';

/** Characters in a batch at least, and batches in a build at most. */
const LEAST_BATCH = 400_000;
const MOST_BATCHES = 200;
/** What a page costs beyond its text. */
const PAGE_SIZE = 100;
/** The files that a batch wants are rounded, so that a small edit seldom renumbers those of the others. */
const FILES_STEP = 4;

/** Some hosts cap a site's files, the strictest of the large ones at 20,000. */
const MAX_FILES = 5000;
/** A site with more pages than this is on a host without such a cap, and its bundle may grow with it. */
const UNCAPPED_FROM = 25_000;
const PAGES_PER_FILE = 3;

export function defaultMaxFiles(languages: Selection['languages']): number {
  // A record may be a part of a page, or on another site.
  const isFile = ({ url }: Selected) => /^\/(?!\/)[^?#]*$/.test(url);
  const files = languages.reduce((sum, [, pages]) => sum + pages.filter(isFile).length, 0);
  return MAX_FILES + Math.floor(Math.max(0, files - UNCAPPED_FROM) / PAGES_PER_FILE);
}

export interface PlannedBatch {
  /** Which language, and which of its batches. */
  index: number;
  number: number;
  firstPage: number;
  firstFile: number;
  quota: number;
  pages: Selected[];
}

/** `textFiles` is shared out by what each wants. Each batch has one at least. */
export function planBatches(languages: Selection['languages'], textFiles: number): PlannedBatch[] {
  const sizeOf = (pages: Selected[]) => pages.reduce((sum, { size }) => sum + size + PAGE_SIZE, 0);
  const total = sizeOf(languages.flatMap(([, pages]) => pages));
  const target = Math.max(LEAST_BATCH, total / Math.max(1, Math.min(MOST_BATCHES, textFiles / 4)));
  const batches: PlannedBatch[] = [];
  languages.forEach(([, pages], index) => {
    for (let start = 0, end = 0, number = 0; start < pages.length; start = end, number++) {
      for (let size = 0; end < pages.length && size < target; end++) size += pages[end].size + PAGE_SIZE;
      batches.push({
        index,
        number,
        firstPage: start,
        firstFile: 0,
        quota: 1,
        pages: pages.slice(start, end),
      });
    }
  });
  const spare = Math.max(0, textFiles - batches.length);
  const wanted = batches.map(({ pages }) => {
    const files = pages.reduce((sum, { size }) => sum + filesWanted(size + PAGE_SIZE), 0);
    return Math.ceil(files / FILES_STEP) * FILES_STEP;
  });
  const allWanted = wanted.reduce((a, b) => a + b);
  batches.forEach((batch, i) => {
    batch.quota += Math.floor((spare * wanted[i]) / allWanted);
    if (batch.number) batch.firstFile = batches[i - 1].firstFile + batches[i - 1].quota;
  });
  return batches;
}
