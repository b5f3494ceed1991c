/**
 * The spelling dictionary files each word three times: by its first two letters, its last two, and
 * its third and fourth. Two edits cannot spoil all three pairs, once the swaps that reach from an end
 * into the middle are tried as well. A key goes on with the word's digits, which are never corrected,
 * and its length, so that the words worth comparing lie together.
 *
 * A file is a string of lines in key order. A line is a digit, log₂ of the word's pages, then the word.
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

/**
 * The ranges that hold every word within `edits` of `word`. The first two, for an intact start or
 * end, hold nearly all real misspellings. `longer` widens them to words that are not fully typed.
 */
export function spellingRanges(word: string, edits: number, longer = 0): KeyRange[] {
  const { length } = word;
  const range = (side: string, pair: string): KeyRange => [
    side + pair + endOfKey(word, length - edits),
    side + pair + endOfKey(word, length + edits + longer),
  ];
  const ranges = [range('a', word.slice(0, 2)), range('z', word.slice(-2))];
  if (length === 4 || edits > 1) ranges.push(range('a', word[0] + word[2]));
  if (edits > 1) {
    ranges.push(range('z', word[length - 3] + word[length - 1]));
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
