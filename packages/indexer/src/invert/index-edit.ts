/** Indexes only the pages that an edit changed, as they were and as they are. */
import { applyEdit } from '../merge/edit.js';
import { indexApart } from './batch.js';
import { findChanges } from './changes.js';
import type { IndexedLanguage, PlannedLanguage } from './index-pages.js';
import { regroup } from './regroup.js';
import { type BatchJob, loadPages } from './run-batches.js';

/** Gives none if the language must be indexed whole. */
export async function indexEdit(
  { language, groups, memory }: PlannedLanguage,
  { profile, options, spool, pool }: BatchJob,
): Promise<IndexedLanguage | undefined> {
  const { indexed, merged, analyzer } = memory;
  // The owner's function may answer differently from one build to the next.
  const changes = indexed && !options.transformText && findChanges(indexed, groups, profile, spool);
  if (!changes || !merged) return undefined;

  const ids = new Set([...changes.before, ...changes.after].map(({ id }) => id));
  const { inverted: before } = indexApart(loadPages(changes.before, spool), indexed.profile);
  const { inverted: after, results } = indexApart(loadPages(changes.after, spool), profile);
  return {
    groups: await regroup({ language, groups, kept: changes.kept, results, last: indexed.indexed }, pool),
    merge: () => applyEdit(merged, { ids: [...ids].sort((a, b) => a - b), before, after }, analyzer),
  };
}
