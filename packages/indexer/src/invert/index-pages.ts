/** Indexes each language: whole, or after an edit only in part. */
import type { LanguageMemory } from '../build-memory.js';
import type { Edit } from '../merge/edit.js';
import { type Merged, Merger } from '../merge/merge.js';
import { inMemory, onDisk } from '../merge/pieces.js';
import type { DataFile } from '../write/data-file.js';
import type { IndexedGroup } from './batch.js';
import { indexEdit } from './index-edit.js';
import type { PlannedGroup } from './plan-groups.js';
import { type BatchJob, type PlannedBatch, pagesIn, planBatches, runBatches } from './run-batches.js';

export interface PlannedLanguage {
  language: string;
  groups: PlannedGroup[];
  memory: LanguageMemory;
}

export interface IndexedLanguage {
  groups: IndexedGroup[];
  /** Gives its terms. They take much memory, so each language asks for them when it is written. */
  merge(): Merged & { edit?: Edit };
}

export interface IndexingJob extends BatchJob {
  languages: PlannedLanguage[];
  /** Takes each text file as soon as it is made. */
  add(file: DataFile): void;
}

export async function indexPages(job: IndexingJob): Promise<IndexedLanguage[]> {
  const { languages, profile, spool } = job;
  const total = languages.reduce((sum, { groups }) => sum + pagesIn(groups).length, 0);
  let done = 0;

  function finish(groups: IndexedGroup[], { isKept }: LanguageMemory): void {
    for (const { text } of groups) {
      text.files.forEach(job.add);
      if (!isKept) text.files = [];
    }
    done += pagesIn(groups).length;
    job.options.onProgress?.({ step: 'indexing', done, total });
  }

  /** All languages' batches run together, to keep the threads busy. */
  const batches: PlannedBatch[] = [];

  /** The result fills as the batches run. */
  function queueWhole({ language, groups, memory }: PlannedLanguage): IndexedLanguage {
    // A site that is too small to have needed a temporary file gets none for its postings.
    const store = !memory.isKept && spool.hasFile ? onDisk(spool) : inMemory;
    const merger = new Merger(memory.analyzer, store);
    const results: IndexedGroup[] = [];
    const own = planBatches(language, groups, results, (batch, number) => {
      merger.add(batch.inverted, number);
      finish(batch.groups, memory);
    });
    batches.push(...own);
    return { groups: results, merge: () => merger.merge() };
  }

  const indexed: IndexedLanguage[] = [];
  for (const planned of languages) {
    const { groups, memory } = planned;
    const edited = await indexEdit(planned, job);
    if (edited) finish(edited.groups, memory);
    const result = edited ?? queueWhole(planned);
    if (memory.isKept) memory.indexed = { profile, planned: groups, indexed: result.groups };
    indexed.push(result);
  }
  await runBatches(batches, job);
  return indexed;
}
