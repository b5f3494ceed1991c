/** Cuts groups into batches, and has all threads index them. */
import type { Spool } from '../sources/collect/spool.js';
import type { SiteProfile } from '../sources/html/index.js';
import { cutTasks } from '../threads/cut-tasks.js';
import type { Pool } from '../threads/pool.js';
import type { IndexerOptions } from '../types.js';
import type { Batch, IndexedBatch, IndexedGroup, StoredPage } from './batch.js';
import { type PlannedGroup, type PlannedPage, sizeOf } from './plan-groups.js';

/** Characters in a batch at least, and batches in a language at most. Each batch repeats its terms for the merge. */
const LEAST_BATCH = 200_000;
const MOST_BATCHES = 256;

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

/** A plain loop, since `flatMap` is slow on a large site's pages and every rebuild lists them. */
export function pagesIn<Page>(groups: { pages: Page[] }[]): Page[] {
  const all: Page[] = [];
  for (const { pages } of groups) for (const page of pages) all.push(page);
  return all;
}

export const loadPages = (pages: PlannedPage[], spool: Spool): StoredPage[] =>
  pages.map(({ spooled, ...page }) => ({ bytes: spooled && spool.get(spooled), ...page }));

/**
 * Plans batches for the groups, and fills their places in `results` as the batches run. `done` gets each batch with its
 * number, which follows the order of the groups.
 */
export function planBatches(
  language: string,
  groups: PlannedGroup[],
  results: IndexedGroup[],
  done: (batch: IndexedBatch, number: number) => void,
): PlannedBatch[] {
  const sizeAt = (place: number) => sizeOf(groups[place].pages);
  const size = Math.max(LEAST_BATCH, sizeOf(pagesIn(groups)) / MOST_BATCHES);
  return cutTasks([...groups.keys()], sizeAt, size).map((own, number) => ({
    language,
    groups: own.map((place) => groups[place]),
    done(batch) {
      for (const [i, place] of own.entries()) results[place] = batch.groups[i];
      done(batch, number);
    },
  }));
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
