/** Brings the last build's terms up to date with a few changed pages, and touches no term that they leave as it was. */
import { ByteWriter, PostingReader } from '../../../client/src/face/format.js';
import type { Analyzer } from '../../../client/src/face/text.js';
import type { Inverted } from '../invert/inverter.js';
import { type Merged, Merger } from './merge.js';
import { changeTerm, type Difference, forEachDifference, type KeyedTerm, termWith } from './terms.js';

/** The ids of the pages that came, went or changed, and those pages' own postings before and after. */
export interface Edit<Postings = KeyedTerm[]> {
  ids: Set<number>;
  before: Postings;
  after: Postings;
}

/** A term's postings, with those of `added` in the place of the pages with these `ids`. */
function patchPostings(postings: Uint8Array, ids: Set<number>, added: Uint8Array): Uint8Array {
  const out = new ByteWriter();
  let lastId = 0;
  /** Copies the posting that the reader is on, which began at `start`. Only its step from the last id may differ. */
  function copy({ bytes, page, at }: PostingReader, start: number): void {
    let afterStep = start;
    while (bytes[afterStep++] > 127);
    out.varint(page - lastId);
    out.append(bytes, afterStep, at);
    lastId = page;
  }

  const fresh = new PostingReader(added);
  let [freshStart, hasFresh] = [0, fresh.next()];
  function copyFreshBefore(id: number): void {
    while (hasFresh && fresh.page < id) {
      copy(fresh, freshStart);
      freshStart = fresh.at;
      hasFresh = fresh.next();
    }
  }

  const old = new PostingReader(postings);
  for (let start = 0; old.next(); start = old.at) {
    copyFreshBefore(old.page);
    if (!ids.has(old.page)) copy(old, start);
  }
  copyFreshBefore(Infinity);
  return out.view().slice();
}

/** `whole` has the postings of every page, and the difference those of the edited ones. */
function patchTerm(whole: KeyedTerm, ids: Set<number>, { before, after }: Difference): KeyedTerm | undefined {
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
