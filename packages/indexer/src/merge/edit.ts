/** Brings the last build's terms up to date with a few changed pages, and touches no term that they leave as it was. */
import type { Analyzer } from '../../../client/src/face/text.js';
import type { Inverted } from '../invert/inverter.js';
import { type Merged, Merger } from './merge.js';
import { patchPostings } from './patch-postings.js';
import { changeTerm, type Difference, forEachDifference, type KeyedTerm, termWith } from './terms.js';

/** The ids of the pages that came, went or changed, in order, and those pages' own postings before and after. */
export interface Edit<Postings = KeyedTerm[]> {
  ids: number[];
  before: Postings;
  after: Postings;
}

/** `whole` has the postings of every page, and the difference those of the edited ones. */
function patchTerm(whole: KeyedTerm, ids: number[], { before, after }: Difference): KeyedTerm | undefined {
  const total = (fact: 'pages' | 'repeats' | 'worth') =>
    whole[fact] - (before?.[fact] ?? 0) + (after?.[fact] ?? 0);
  if (!total('pages')) return undefined;
  return termWith(whole, {
    pages: total('pages'),
    repeats: total('repeats'),
    worth: total('worth'),
    postings: patchPostings(whole.postings, ids, after?.postings ?? new Uint8Array(0)),
  });
}

/** The edit must leave the list of fields as it is. */
export function applyEdit(last: Merged, given: Edit<Inverted>, analyzer: Analyzer): Merged & { edit: Edit } {
  const { ids } = given;
  const [before, after] = [given.before, given.after].map((inverted) => {
    const merger = new Merger(analyzer);
    merger.add(inverted, 0);
    return merger.merge(last.fields).terms;
  });
  const terms = [...last.terms];
  forEachDifference(before, after, (change) => {
    if (change.before && change.after && Buffer.compare(change.before.postings, change.after.postings) === 0)
      return;
    changeTerm(terms, change.term, (whole) => (whole ? patchTerm(whole, ids, change) : change.after));
  });
  return { terms, fields: last.fields, edit: { ids, before, after } };
}
