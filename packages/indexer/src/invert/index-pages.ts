/** Indexes every language's pages on all threads or, after an edit, only the groups that it changed. */
import type { Field } from '../../../client/src/face/format.js';
import type { LanguageMemory } from '../build-memory.js';
import { applyEdit, type Edit } from '../merge/edit.js';
import { type Merged, Merger } from '../merge/merge.js';
import { inMemory, onDisk } from '../merge/pieces.js';
import type { Spool } from '../sources/collect/spool.js';
import type { SiteProfile } from '../sources/html/index.js';
import type { Pool } from '../threads/pool.js';
import type { IndexerOptions } from '../types.js';
import type { DataFile } from '../write/data-file.js';
import { type IndexedBatch, type IndexedGroup, invertPages, type StoredPage } from './batch.js';
import { findChanges } from './changes.js';
import { type PlannedGroup, type PlannedPage, sizeOf } from './plan-groups.js';

/** Larger batches have less to merge, and more of them keep the threads level. */
const BATCHES_PER_THREAD = 8;
/** Characters in a batch. */
const BATCH_SIZE = { least: 150_000, most: 1_000_000 };

interface PlannedLanguage {
  language: string;
  groups: PlannedGroup[];
  memory: LanguageMemory;
}

export interface IndexedLanguage {
  groups: IndexedGroup[];
  /** Gives its terms. They take much memory, so each language asks for them when it is written. */
  merge(): Merged & { edit?: Edit };
}

export interface IndexingJob {
  languages: PlannedLanguage[];
  profile: SiteProfile;
  options: IndexerOptions;
  spool: Spool;
  pool: Pool;
  /** Takes each text file as soon as it is made. */
  add(file: DataFile): void;
}

interface Task {
  language: string;
  groups: PlannedGroup[];
  done(batch: IndexedBatch): void;
}

/** Takes the results of groups as they come. */
type Finish = (groups: IndexedGroup[], memory: LanguageMemory) => void;

const pagesIn = <Page>(groups: { pages: Page[] }[]) => groups.flatMap(({ pages }) => pages);

const loadPages = (pages: PlannedPage[], spool: Spool): StoredPage[] =>
  pages.map(({ spooled, ...page }) => ({ bytes: spooled && spool.get(spooled), ...page }));

function cutBatches(groups: PlannedGroup[], { size: threads }: Pool): PlannedGroup[][] {
  const even = sizeOf(pagesIn(groups)) / (threads * BATCHES_PER_THREAD);
  const target = Math.min(BATCH_SIZE.most, Math.max(BATCH_SIZE.least, even));
  const batches: PlannedGroup[][] = [];
  let size = Infinity;
  for (const group of groups) {
    if (size >= target) {
      batches.push([]);
      size = 0;
    }
    batches[batches.length - 1].push(group);
    size += sizeOf(group.pages);
  }
  return batches;
}

function runTasks(tasks: Task[], { profile, spool, pool, options: { transformText } }: IndexingJob) {
  const load = ({ language, groups }: Task) => ({
    language,
    groups: groups.map((group) => ({ ...group, pages: loadPages(group.pages, spool) })),
    profile,
    transformText,
  });
  return pool.run(
    'index',
    tasks.length,
    (task) => load(tasks[task]),
    (batch, task) => tasks[task].done(batch),
    !!transformText,
  );
}

/** The result is whole once its tasks have run. */
function planWhole({ language, groups, memory }: PlannedLanguage, job: IndexingJob, finish: Finish) {
  const merger = new Merger(memory.analyzer, memory.isKept ? inMemory : onDisk(job.spool));
  const result: IndexedLanguage = { groups: [], merge: () => merger.merge() };
  const tasks = cutBatches(groups, job.pool).map(
    (own, place): Task => ({
      language,
      groups: own,
      done(batch) {
        merger.add(batch.inverted, place);
        const first = groups.indexOf(own[0]);
        for (const [i, group] of batch.groups.entries()) result.groups[first + i] = group;
        finish(batch.groups, memory);
      },
    }),
  );
  return { result, tasks };
}

const areAmong = (fields: Field[], others: Field[]) =>
  fields.every(([name, weight]) => others.some((other) => other[0] === name && other[1] === weight));

/** Gives none if what changed is more than an edit. */
async function indexEdit(
  { language, groups, memory }: PlannedLanguage,
  job: IndexingJob,
): Promise<IndexedLanguage | undefined> {
  const { profile, spool } = job;
  const { indexed, merged, analyzer } = memory;
  // The owner's function may answer differently from one build to the next.
  const changes = indexed && !job.options.transformText && findChanges(indexed, groups, profile);
  if (!changes || !merged) return undefined;

  const results = [...changes.kept];
  const fieldsInUse: Field[] = [];
  const changed = groups.filter((_, place) => !results[place]);
  const tasks = cutBatches(changed, job.pool).map(
    (own): Task => ({
      language,
      groups: own,
      done(batch) {
        fieldsInUse.push(...batch.inverted.fields);
        for (const [i, group] of own.entries()) results[groups.indexOf(group)] = batch.groups[i];
      },
    }),
  );
  await runTasks(tasks, job);

  const [before, after] = [changes.before, changes.after].map((pages) =>
    invertPages(loadPages(pages, spool), profile),
  );
  // A field that comes or goes renumbers the others, in every posting.
  if (!areAmong(after.fields, merged.fields) || !areAmong(before.fields, [...after.fields, ...fieldsInUse]))
    return undefined;
  const ids = new Set([...changes.before, ...changes.after].map(({ id }) => id));
  return {
    groups: results as IndexedGroup[],
    merge: () => applyEdit(merged, { ids, before, after }, analyzer),
  };
}

export async function indexPages(job: IndexingJob): Promise<IndexedLanguage[]> {
  const { languages, profile } = job;
  const total = languages.reduce((sum, { groups }) => sum + pagesIn(groups).length, 0);
  let done = 0;
  const finish: Finish = (groups, memory) => {
    for (const { text } of groups) {
      text.files.forEach(job.add);
      if (!memory.isKept) text.files = [];
    }
    done += pagesIn(groups).length;
    job.options.onProgress?.({ step: 'indexing', done, total });
  };

  const results: IndexedLanguage[] = [];
  const tasks: Task[] = [];
  for (const planned of languages) {
    const { memory, groups } = planned;
    let result = await indexEdit(planned, job);
    if (result) finish(result.groups, memory);
    else {
      const whole = planWhole(planned, job, finish);
      tasks.push(...whole.tasks);
      result = whole.result;
    }
    if (memory.isKept) memory.indexed = { profile, planned: groups, indexed: result.groups };
    results.push(result);
  }
  await runTasks(tasks, job);
  return results;
}
