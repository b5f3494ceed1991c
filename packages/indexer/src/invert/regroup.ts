/** Packs again the groups that an edit changed. Their other pages' text is taken from the last build's files. */
import { cutTasks } from '../threads/cut-tasks.js';
import type { Pool } from '../threads/pool.js';
import { type IndexedGroup, type PageResult, packGroup } from './batch.js';
import type { PlannedGroup, PlannedPage } from './plan-groups.js';
import { unpackText } from './text-files.js';

/** Bytes to compress in one task: few enough that the threads share even one group. */
const TASK_BYTES = 60_000;

export interface Regrouping {
  language: string;
  groups: PlannedGroup[];
  /** For each of `groups`, its last result if that still holds. */
  kept: (IndexedGroup | undefined)[];
  /** Of the pages that came or changed. */
  results: PageResult[];
  /** The last build's groups. */
  last: IndexedGroup[];
}

export async function regroup(job: Regrouping, pool: Pool): Promise<IndexedGroup[]> {
  const { language, kept } = job;
  const fresh = new Map(job.results.map((result) => [result.summary.id, result]));
  const outdated = job.last.filter((group) => !kept.includes(group));
  const summaries = new Map(outdated.flatMap(({ pages }) => pages).map((page) => [page.id, page]));
  const texts = unpackText(outdated.flatMap(({ text }) => text.files));
  const resultOf = ({ id, floor }: PlannedPage) =>
    fresh.get(id) ?? ({ summary: summaries.get(id), text: { ...texts.get(id), floor } } as PageResult);

  const groups = job.groups.map(
    (group, place) => kept[place] ?? packGroup(language, { ...group, pages: group.pages.map(resultOf) }),
  );
  await compressText(
    groups.filter((_, place) => !kept[place]),
    pool,
  );
  return groups;
}

async function compressText(groups: IndexedGroup[], pool: Pool): Promise<void> {
  const places = groups.flatMap(({ text: { files } }) => files.map((_, at) => ({ files, at })));
  const tasks = cutTasks(places, ({ files, at }) => files[at][1].length, TASK_BYTES);
  await pool.run(
    'compress',
    tasks.length,
    (task) => tasks[task].map(({ files, at }) => files[at]),
    (compressed, task) => {
      for (const [i, { files, at }] of tasks[task].entries()) files[at] = compressed[i];
    },
  );
}
