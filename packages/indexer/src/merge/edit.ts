/** Brings the last build's terms up to date with a few changed pages, and touches no term that they leave as it was. */
import type { Field } from '../../../client/src/face/format.js';
import type { Analyzer } from '../../../client/src/face/text.js';
import { isSameValue } from '../common/same-values.js';
import type { UsedFields } from '../invert/fields.js';
import type { Inverted } from '../invert/inverter.js';
import { listFields, numberAmong, renumberTerms } from './field-numbers.js';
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

/** Gives no `edit` if a field came or went, since other pages' postings may then have changed too. */
export function applyEdit(last: Merged, given: Edit<Inverted>, analyzer: Analyzer): Merged & { edit?: Edit } {
  const { ids } = given;
  const { fields } = listFields([...last.fields, ...given.after.fields]);
  const [before, after] = [given.before, given.after].map((inverted) => {
    const merger = new Merger(analyzer);
    merger.add(inverted, 0);
    return merger.merge(fields).terms;
  });
  const terms = [...renumberTerms(last.terms, last.fields, fields)];
  forEachDifference(before, after, (change) => {
    if (change.before && change.after && Buffer.compare(change.before.postings, change.after.postings) === 0)
      return;
    changeTerm(terms, change.term, (whole) => (whole ? patchTerm(whole, ids, change) : change.after));
  });

  const usesIn = (list: UsedFields, field: Field) => list.uses[numberAmong(list.fields, field)] ?? 0;
  const usesOf = (field: Field) =>
    usesIn(last, field) - usesIn(given.before, field) + usesIn(given.after, field);
  const left = listFields(fields.filter(usesOf)).fields;
  const merged = { terms: renumberTerms(terms, fields, left), fields: left, uses: left.map(usesOf) };
  return isSameValue(left, last.fields) ? { ...merged, edit: { ids, before, after } } : merged;
}
