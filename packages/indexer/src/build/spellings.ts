/** Makes the spelling dictionary. */
import { fileName } from '../../../client/src/format/manifest.js';
import { boundaryBetween } from '../../../client/src/format/ranges.js';
import { encodeSpellings, type Spelling, spellingKeys } from '../../../client/src/format/spelling.js';
import { isAscii } from '../../../client/src/text/fold.js';
import { isUnspaced, NAME } from '../../../client/src/text/scan.js';
import { type DataFile, encodeFile } from './data-file.js';
import type { KeyedTerm } from './merge.js';

/** Characters in a file. Two are fetched for each word of a cold query, so they are small. */
const LEAST_SIZE = 1800;

/** It has the three letters that a misspelling of four needs, and no surrogate pair for a key to cut in two. */
function isCorrectable(word: string): boolean {
  if (/^[a-z]{3}/.test(word) && isAscii(word)) return true;
  return (
    /(?:[\p{L}\p{M}][^\p{L}\p{M}]*){3}/u.test(word) && !isUnspaced(word) && !/[\ud800-\udfff]/.test(word)
  );
}

export interface SpellingTask {
  language: string;
  /** A line for each term, and its count of pages. */
  spellings: string;
  counts: Int32Array;
  /** The most files. */
  quota: number;
}

export function spellingTask(terms: KeyedTerm[], language: string, quota: number): SpellingTask {
  // A name is corrected word by word.
  const words = terms.filter(({ level }) => level !== NAME);
  const spellings = words.map(({ spelling }) => spelling).join('\n');
  return { language, spellings, counts: new Int32Array(words.map(({ pages }) => pages)), quota };
}

export function buildSpellings({ language, spellings, counts, quota }: SpellingTask): {
  boundaries: string[];
  files: DataFile[];
} {
  const pages = new Map<string, number>();
  spellings.split('\n').forEach((spelling, i) => {
    pages.set(spelling, (pages.get(spelling) ?? 0) + counts[i]);
  });

  const byKey = new Map<string, Spelling[]>();
  let total = 0;
  for (const word of [...pages.keys()].sort()) {
    if (!isCorrectable(word)) continue;
    const spelling = { word, frequency: Math.min(9, Math.floor(Math.log2(pages.get(word) ?? 1))) };
    for (const key of spellingKeys(word)) {
      if (byKey.get(key)?.push(spelling) === undefined) byKey.set(key, [spelling]);
      total += word.length + 2;
    }
  }

  const target = Math.max(LEAST_SIZE, total / quota);
  const boundaries: string[] = [];
  const files: Spelling[][] = [[]];
  let size = 0;
  let last = '';
  for (const key of [...byKey.keys()].sort()) {
    // A lookup reads within one pair of letters, so a cut between two pairs is never crossed.
    const isClean = key.slice(0, 3) !== last.slice(0, 3);
    if (size >= target * (isClean ? 1 : 1.5) && files.length < quota) {
      boundaries.push(boundaryBetween(last, key));
      files.push([]);
      size = 0;
    }
    for (const spelling of byKey.get(key) ?? []) {
      files[files.length - 1].push(spelling);
      size += spelling.word.length + 2;
    }
    last = key;
  }
  const encode = (words: Spelling[], id: number) =>
    encodeFile(fileName(language, 'spelling', id), encodeSpellings(words));
  return { boundaries, files: files.map(encode) };
}
