/**
 * A Bloom filter of an index's commonest spellings. A word that passes is almost surely on the site, so its
 * spelling files are not worth fetching ahead. One wrong word in 300 passes too, and costs a round trip.
 */
import { hashText } from './names.js';

const BITS_PER_WORD = 12;
/** The bits that each word sets. */
const SALTS = ['0', '1', '2', '3', '4', '5'];

const bitsOf = (word: string, filter: Uint8Array) =>
  SALTS.map((salt) => hashText(salt + word) % (filter.length * 8));

export function encodeCommonWords(words: string[]): Uint8Array {
  const filter = new Uint8Array(Math.ceil((words.length * BITS_PER_WORD) / 8));
  for (const bit of words.flatMap((word) => bitsOf(word, filter))) filter[bit >> 3] |= 1 << (bit & 7);
  return filter;
}

export const isCommonWord = (word: string, filter?: Uint8Array): boolean =>
  !!filter?.length && bitsOf(word, filter).every((bit) => filter[bit >> 3] & (1 << (bit & 7)));
