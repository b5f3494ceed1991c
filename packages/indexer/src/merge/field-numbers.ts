/** Postings name a field by its number in the language's list, so they change when that list does. */
import {
  ByteWriter,
  type Field,
  PostingReader,
  writeBriefPosting,
  writePosting,
} from '../../../client/src/face/format.js';
import { compareText } from '../common/compare.js';
import { FieldList } from '../invert/fields.js';
import { type KeyedTerm, termWith } from './terms.js';

/** The built-in fields, then the others by name and weight, so that the order of pages does not matter. */
export function listFields(fields: Field[]): FieldList {
  const list = new FieldList();
  for (const [name, weight] of fields.toSorted((a, b) => compareText(a[0], b[0]) || a[1] - b[1]))
    list.numberOf(name, weight);
  return list;
}

/** −1 if the list lacks the field. */
export const numberAmong = (fields: Field[], [name, weight]: Field): number =>
  fields.findIndex((other) => other[0] === name && other[1] === weight);

function hasRenumberedField(postings: Uint8Array, numbers: number[]): boolean {
  for (const posting = new PostingReader(postings); posting.next(); )
    if (numbers[posting.field] !== posting.field) return true;
  return false;
}

/** `numbers` has each field's new number. */
export function writeRenumbered(out: ByteWriter, postings: Uint8Array, numbers: number[]): void {
  const posting = new PostingReader(postings);
  for (let last = 0; posting.next(); last = posting.page) {
    const { page, count, places, brief } = posting;
    const field = numbers[posting.field];
    if (brief) writeBriefPosting(out, page - last, field, count, places[0]);
    else writePosting(out, page - last, field, count, places);
  }
}

/** Terms that need no change stay the same objects. `to` has every field that they use. */
export function renumberTerms(terms: KeyedTerm[], from: Field[], to: Field[]): KeyedTerm[] {
  const numbers = from.map((field) => numberAmong(to, field));
  if (numbers.every((number, own) => number === own)) return terms;
  return terms.map((term) => {
    if (!hasRenumberedField(term.postings, numbers)) return term;
    const out = new ByteWriter(term.postings.length);
    writeRenumbered(out, term.postings, numbers);
    return termWith(term, { postings: out.view() });
  });
}
