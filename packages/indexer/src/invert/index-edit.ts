/** Indexes only what an edit changed: the groups for their text, and the pages, as they were and are, for their postings. */
import type { Field } from '../../../client/src/face/format.js';
import { applyEdit } from '../merge/edit.js';
import { type IndexedGroup, invertPages } from './batch.js';
import { findChanges } from './changes.js';
import type { IndexedLanguage, PlannedLanguage } from './index-pages.js';
import { type BatchJob, loadPages, planBatches, runBatches } from './run-batches.js';

const areAmong = (fields: Field[], others: Field[]) =>
  fields.every(([name, weight]) => others.some((other) => other[0] === name && other[1] === weight));

/** Gives none if the language must be indexed whole. */
export async function indexEdit(
  { language, groups, memory }: PlannedLanguage,
  job: BatchJob,
): Promise<IndexedLanguage | undefined> {
  const { profile, spool } = job;
  const { indexed, merged, analyzer } = memory;
  // The owner's function may answer differently from one build to the next.
  const changes = indexed && !job.options.transformText && findChanges(indexed, groups, profile);
  if (!changes || !merged) return undefined;

  const results = changes.kept;
  const fieldsInUse: Field[] = [];
  const batches = planBatches(language, groups, results, ({ inverted }) =>
    fieldsInUse.push(...inverted.fields),
  );
  await runBatches(batches, job);

  const [before, after] = [changes.before, changes.after].map((pages) =>
    invertPages(loadPages(pages, spool), profile),
  );
  // A field that comes or goes renumbers the others, in every posting.
  const bringsField = !areAmong(after.fields, merged.fields);
  const mayEndField = !areAmong(before.fields, [...after.fields, ...fieldsInUse]);
  if (bringsField || mayEndField) return undefined;

  const ids = new Set([...changes.before, ...changes.after].map(({ id }) => id));
  return {
    groups: results as IndexedGroup[],
    merge: () => applyEdit(merged, { ids, before, after }, analyzer),
  };
}
