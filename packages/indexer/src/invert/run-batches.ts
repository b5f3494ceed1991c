/** Cuts groups into batches, and has all threads index them. */
import type { Spool } from '../sources/collect/spool.js';
import type { SiteProfile } from '../sources/html/index.js';
import { cutTasks } from '../threads/cut-tasks.js';
import type { Pool } from '../threads/pool.js';
import type { IndexerOptions } from '../types.js';
import type { Batch, IndexedBatch, StoredPage } from './batch.js';
import { type PlannedGroup, type PlannedPage, sizeOf } from './plan-groups.js';

/** Larger batches have less to merge, and more of them keep the threads level. */
const BATCHES_PER_THREAD = 8;
/** Characters in a batch. */
const BATCH_SIZE = { least: 150_000, most: 1_000_000 };

export interface BatchJob {
  profile: SiteProfile;
  options: IndexerOptions;
  spool: Spool;
  pool: Pool;
}

export interface PlannedBatch {
  language: string;
  groups: PlannedGroup[];
  /** Takes its result. */
  done(batch: IndexedBatch): void;
}

export const pagesIn = <Page>(groups: { pages: Page[] }[]): Page[] => groups.flatMap(({ pages }) => pages);

export const loadPages = (pages: PlannedPage[], spool: Spool): StoredPage[] =>
  pages.map(({ spooled, ...page }) => ({ bytes: spooled && spool.get(spooled), ...page }));

export function cutBatches(groups: PlannedGroup[], { size: threads }: Pool): PlannedGroup[][] {
  const even = sizeOf(pagesIn(groups)) / (threads * BATCHES_PER_THREAD);
  const size = Math.min(BATCH_SIZE.most, Math.max(BATCH_SIZE.least, even));
  return cutTasks(groups, ({ pages }) => sizeOf(pages), size);
}

export function runBatches(
  batches: PlannedBatch[],
  { profile, options, spool, pool }: BatchJob,
): Promise<void> {
  const { transformText } = options;
  const load = ({ language, groups }: PlannedBatch): Batch => ({
    language,
    groups: groups.map((group) => ({ ...group, pages: loadPages(group.pages, spool) })),
    profile,
    transformText,
  });
  return pool.run(
    'index',
    batches.length,
    (task) => load(batches[task]),
    (result, task) => batches[task].done(result),
    !!transformText,
  );
}
