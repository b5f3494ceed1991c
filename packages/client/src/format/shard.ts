/**
 * A shard is `[names, numbers, postings]`:
 *
 *     names     a line for each term: its form, or "form<tab>alias" when another text finds it
 *     numbers   varints for each term: level + 4 × places, then its postings' length
 *     postings  each term's, one after another
 *
 * A term without postings is a pointer: it is filed here for its spelling, and the shard of its key has it whole.
 *
 * Spellings and stems are not stored: the reader works them out. A places file has the same layout, with
 * the positions of a term's brief postings in place of its postings.
 */
import type { Level } from '../text/scan.js';
import { ByteReader, ByteWriter } from './bytes.js';

export interface Term {
  /** As written on the page. */
  form: string;
  /** What a query is matched with: the form, or an alias such as its transliteration. */
  text: string;
  level: Level;
  postings: Uint8Array;
  /** For a term so common that its body postings are brief: 1 + the places file with their positions. */
  places: number;
}

export type StoredShard = [names: string, numbers: Uint8Array, postings: Uint8Array];

export function encodeShard(terms: Term[]): StoredShard {
  const numbers = new ByteWriter();
  const postings = new ByteWriter(terms.reduce((sum, term) => sum + term.postings.length, 0));
  for (const term of terms) {
    numbers.varint(term.level + 4 * term.places);
    numbers.varint(term.postings.length);
    postings.append(term.postings);
  }
  const names = terms.map(({ form, text }) => (form === text ? form : `${form}\t${text}`));
  return [names.join('\n'), numbers.view(), postings.view()];
}

export function decodeShard([names, numberBytes, postingBytes]: StoredShard): Term[] {
  const numbers = new ByteReader(numberBytes);
  const postings = new ByteReader(postingBytes);
  return (names ? names.split('\n') : []).map((name) => {
    const [form, text = form] = name.split('\t');
    const code = numbers.varint();
    const level = (code & 3) as Level;
    return { form, text, level, postings: postings.take(numbers.varint()), places: code >> 2 };
  });
}
