/** A language's terms, as sorted lists. A term is never changed, so later stages can tell a new one by its identity. */
import type { Term } from '../../../client/src/face/format.js';
import { compareText } from '../common/compare.js';
import { countBefore } from '../common/count-before.js';

export interface KeyedTerm extends Term {
  spelling: string;
  key: string;
  pages: number;
  /** Its body positions after each page's first: what brief postings would save. */
  repeats: number;
  /** As a completion, were it a whole word. */
  worth: number;
}

/** A changed copy. A spread would give the terms many shapes, and make every pass over them several times slower. */
export const termWith = (term: KeyedTerm, changes: Partial<KeyedTerm>): KeyedTerm => ({
  form: term.form,
  text: changes.text ?? term.text,
  level: changes.level ?? term.level,
  spelling: changes.spelling ?? term.spelling,
  key: changes.key ?? term.key,
  pages: changes.pages ?? term.pages,
  repeats: changes.repeats ?? term.repeats,
  worth: changes.worth ?? term.worth,
  postings: changes.postings ?? term.postings,
  places: changes.places ?? term.places,
});

/** The order of terms in shards. */
export const compareTerms = (a: KeyedTerm, b: KeyedTerm): number =>
  compareText(a.key, b.key) ||
  compareText(a.text, b.text) ||
  compareText(a.form, b.form) ||
  a.level - b.level;

/** An alias or abridged form of an unchanged term is a new object in each build, but has the same `postings` array. */
export const isSameTerm = (a: KeyedTerm, b: KeyedTerm): boolean =>
  a.postings === b.postings && a.text === b.text && a.level === b.level && a.places === b.places;

/** A term that came, went or changed. `term` is whichever of the other two there is. */
export interface Difference {
  term: KeyedTerm;
  before?: KeyedTerm;
  after?: KeyedTerm;
}

/** Compares two sorted lists. */
export function forEachDifference(
  last: KeyedTerm[],
  next: KeyedTerm[],
  take: (difference: Difference) => void,
): void {
  for (let i = 0, j = 0; i < last.length || j < next.length; ) {
    const before = last[i];
    const after = next[j];
    // Most are the same object. See `isSameValue` for why this is not `===`.
    if (Object.is(before, after)) {
      i++;
      j++;
      continue;
    }
    const order = !before ? 1 : !after ? -1 : compareTerms(before, after);
    if (order <= 0) i++;
    if (order >= 0) j++;
    if (order < 0) take({ term: before, before });
    else if (order > 0) take({ term: after, after });
    else if (!isSameTerm(before, after)) take({ term: after, before, after });
  }
}

/** Puts what `change` gives in a term's place in a sorted list. It gets the list's own version of the term, if any. */
export function changeTerm(
  list: KeyedTerm[],
  term: KeyedTerm,
  change: (listed?: KeyedTerm) => KeyedTerm | undefined,
): void {
  const at = countBefore(list, (other) => compareTerms(other, term) < 0);
  const listed = list[at] && compareTerms(list[at], term) === 0 ? list[at] : undefined;
  const changed = change(listed);
  list.splice(at, listed ? 1 : 0, ...(changed ? [changed] : []));
}
