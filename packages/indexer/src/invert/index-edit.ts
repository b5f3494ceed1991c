/** Indexes only the pages that an edit changed, as they were and as they are. */
import { type Field, PostingReader } from '../../../client/src/face/format.js';
import { applyEdit } from '../merge/edit.js';
import type { Merged } from '../merge/merge.js';
import { indexApart } from './batch.js';
import { findChanges } from './changes.js';
import type { IndexedLanguage, PlannedLanguage } from './index-pages.js';
import { regroup } from './regroup.js';
import { type BatchJob, loadPages } from './run-batches.js';

const numberAmong = (fields: Field[], [name, weight]: Field) =>
  fields.findIndex((other) => other[0] === name && other[1] === weight);

/** Whether some page but those with these `ids` has a word in the field. */
function isUsedElsewhere({ terms, fields }: Merged, field: Field, ids: Set<number>): boolean {
  const number = numberAmong(fields, field);
  return terms.some(({ postings }) => {
    for (const posting = new PostingReader(postings); posting.next(); )
      if (posting.field === number && !ids.has(posting.page)) return true;
    return false;
  });
}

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
  // A field that comes or goes renumbers the others, in every posting.
  const bringsField = after.fields.some((field) => numberAmong(merged.fields, field) < 0);
  const mayEndField = before.fields.some(
    (field) => numberAmong(after.fields, field) < 0 && !isUsedElsewhere(merged, field, ids),
  );
  if (bringsField || mayEndField) return undefined;

  return {
    groups: await regroup({ language, groups, kept: changes.kept, results, last: indexed.indexed }, pool),
    merge: () => applyEdit(merged, { ids: [...ids].sort((a, b) => a - b), before, after }, analyzer),
  };
}
