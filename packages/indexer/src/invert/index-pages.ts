/** Indexes every language's batches on all threads, but for those that the last build had too. */
import { isDeepStrictEqual } from 'node:util';
import type { LanguageMemory } from '../build-memory.js';
import type { Piece } from '../merge/merge.js';
import type { Spool } from '../sources/collect/spool.js';
import type { SiteProfile } from '../sources/html/index.js';
import type { Pool } from '../threads/pool.js';
import type { IndexerOptions } from '../types.js';
import type { DataFile } from '../write/data-file.js';
import type { Batch, IndexedBatch } from './batch.js';
import type { PlannedBatch } from './plan-batches.js';

/** A batch whose postings the merger has taken in. */
export interface FinishedBatch extends Omit<IndexedBatch, 'inverted' | 'fields'> {
  piece: Piece;
}

/** A batch as the last build had it, with all that its result depends on. */
export interface KeptBatch {
  planned: PlannedBatch;
  profile: SiteProfile;
  finished: FinishedBatch;
}

export interface IndexingJob {
  languages: { language: string; batches: PlannedBatch[]; memory: LanguageMemory }[];
  profile: SiteProfile;
  options: IndexerOptions;
  spool: Spool;
  pool: Pool;
  /** Takes each text file as soon as it is made. */
  add(file: DataFile): void;
}

/** Compares deeply, and each pair of objects only once: all pages share one profile and one list of abbreviations. */
function createSharedComparison() {
  const verdicts = new Map<object, { other: object; isSame: boolean }>();
  return (kept: object, other: object) => {
    let verdict = verdicts.get(kept);
    if (verdict?.other !== other) verdict = { other, isSame: isDeepStrictEqual(kept, other) };
    verdicts.set(kept, verdict);
    return verdict.isSame;
  };
}

const abbreviationsOf = ([{ pages }]: PlannedBatch) => pages[0].standing.abbreviations;

const withoutShared = (batch: PlannedBatch) =>
  batch.map(({ number, quota, pages }) => [
    number,
    quota,
    pages.map((page) => ({ ...page, standing: { ...page.standing, abbreviations: undefined } })),
  ]);

/** Gives each language's batches, in their order. */
export async function indexPages(job: IndexingJob): Promise<FinishedBatch[][]> {
  const { languages, profile, spool, pool } = job;
  const { transformText, onProgress } = job.options;
  const isSameShared = createSharedComparison();
  const isStillRight = (kept: KeptBatch, planned: PlannedBatch) =>
    // The owner's function may answer differently from one build to the next.
    !transformText &&
    isSameShared(kept.profile, profile) &&
    isSameShared(abbreviationsOf(kept.planned), abbreviationsOf(planned)) &&
    isDeepStrictEqual(withoutShared(kept.planned), withoutShared(planned));

  const results = languages.map((): FinishedBatch[] => []);
  const all = languages.flatMap(({ language, batches, memory }, i) => {
    const last = memory.batches;
    memory.batches = new Map();
    return batches.map((planned, at) => ({
      language,
      memory,
      planned,
      kept: last.get(planned[0].number),
      i,
      at,
    }));
  });
  const total = all.reduce((sum, { planned }) => sum + planned.flatMap(({ pages }) => pages).length, 0);
  let done = 0;

  function finish({ memory, planned, i, at }: (typeof all)[number], finished: FinishedBatch): void {
    for (const text of finished.texts) {
      text.files.forEach(job.add);
      if (!memory.isKept) text.files = [];
    }
    if (memory.isKept) memory.batches.set(planned[0].number, { planned, profile, finished });
    results[i][at] = finished;
    done += finished.pages.length;
    onProgress?.({ step: 'indexing', done, total });
  }

  const load = ({ language, planned }: (typeof all)[number]): Batch => ({
    language,
    groups: planned.map((group) => ({
      ...group,
      pages: group.pages.map(({ spooled, ...page }) => ({ bytes: spooled && spool.get(spooled), ...page })),
    })),
    profile,
    transformText,
  });

  const changed: typeof all = [];
  for (const batch of all) {
    if (batch.kept && isStillRight(batch.kept, batch.planned)) finish(batch, batch.kept.finished);
    else changed.push(batch);
  }
  await pool.run(
    'index',
    changed.length,
    (task) => load(changed[task]),
    ({ inverted, fields, ...rest }, task) => {
      const ids = rest.pages.map(({ id }) => id);
      finish(changed[task], { ...rest, piece: changed[task].memory.merger.add(inverted, fields, ids) });
    },
    !!transformText,
  );
  return results;
}
