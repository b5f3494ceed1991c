/**
 * The spelling dictionary finds the site's words that are close to a misspelt one, without fetching them all.
 *
 * Each word is filed under three keys: by its first two letters (side `a`), its last two (`z`) and, from six letters
 * up, its third and fourth (`m`). A key goes on with the word's digits, which are never corrected, a space, and its
 * length as one character counted from "0":
 *
 *     search    "ase 6"    "zch 6"    "mar 6"
 *     utf8      "aut8 4"   "zf88 4"
 *
 * Files hold runs of keys, so the words with one pair of letters and about one length lie together. To correct
 * "saerch" by one edit, we read "asa 5" to "asa 7" and "zch 5" to "zch 7". The swap spoilt the first pair, but the
 * second range has "search". Two edits cannot spoil all three pairs, once the swaps that reach from an end into the
 * middle are tried as well.
 *
 * A file is a string of lines in key order. A line is a digit, log₂ of the word's pages, then the word: "4search".
 * The keys are not stored, so a reader gets a range's neighbours too, and must check each word.
 */

const MIDDLE_FROM = 6;

export const digitsOf = (word: string) => word.replace(/\D/g, '');

const endOfKey = (word: string, length: number) => `${digitsOf(word)} ${String.fromCharCode(48 + length)}`;

export function spellingKeys(word: string): string[] {
  const end = endOfKey(word, word.length);
  const keys = [`a${word.slice(0, 2)}${end}`, `z${word.slice(-2)}${end}`];
  if (word.length >= MIDDLE_FROM) keys.push(`m${word.slice(2, 4)}${end}`);
  return keys;
}

export type KeyRange = [first: string, last: string];

const rangeOf = (start: string, word: string, shortest: number, longest: number): KeyRange => [
  start + endOfKey(word, shortest),
  start + endOfKey(word, longest),
];

/** The words of these lengths that start with the same two letters as `word`, and have its digits. */
export const sameStart = (word: string, shortest: number, longest: number): KeyRange =>
  rangeOf(`a${word.slice(0, 2)}`, word, shortest, longest);

/** The same for its last two letters. */
export const sameEnd = (word: string, shortest: number, longest: number): KeyRange =>
  rangeOf(`z${word.slice(-2)}`, word, shortest, longest);

/**
 * The ranges that hold every word within `edits` of `word`. The first two, for an intact start or
 * end, hold nearly all real misspellings.
 */
export function spellingRanges(word: string, edits: number): KeyRange[] {
  const { length } = word;
  const range = (side: string, pair: string) => rangeOf(side + pair, word, length - edits, length + edits);
  const ranges = [range('a', word.slice(0, 2)), range('z', word.slice(-2))];
  // In four letters, a swap of the middle two spoils both ends.
  if (length === 4 || edits > 1) ranges.push(range('a', word[0] + word[2]));
  if (edits > 1) {
    ranges.push(range('z', word[length - 3] + word[length - 1]));
    // An edit before the middle pair may have moved it by one.
    for (const start of [1, 2, 3]) ranges.push(range('m', word.slice(start, start + 2)));
  }
  return ranges;
}

export interface Spelling {
  word: string;
  /** Log₂ of the pages that have it, rounded down, at most 9. */
  frequency: number;
}

export const encodeSpellings = (words: Spelling[]): string =>
  words.map(({ word, frequency }) => frequency + word).join('\n');

export const decodeSpellings = (stored: string): Spelling[] =>
  stored.split('\n').map((line) => ({ word: line.slice(1), frequency: +line[0] }));
