/** Makes the spelling dictionary. */
import { fileName } from '../../../client/src/format/manifest.js';
import { boundaryBetween, filesBetween } from '../../../client/src/format/ranges.js';
import {
  encodeSpellings,
  type Spelling,
  spellingKeys,
  spellingRanges,
} from '../../../client/src/format/spelling.js';
import { isAscii } from '../../../client/src/text/fold.js';
import { isUnspaced, NAME } from '../../../client/src/text/scan.js';
import type { KeyedTerm } from '../merge/merge.js';
import { type DataFile, encodeFile } from './data-file.js';

/** Characters in a file. Two are fetched for each word of a cold query, so they are small. */
const LEAST_SIZE = 1800;
/** Compressed. More than this for each word of a query would cost more than the round trip that it may save. */
const MOST_FETCHED_AHEAD = 16_000;
const SAMPLED_WORDS = 200;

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

/** The bytes that looking up a word reads first, on average. Words with common ends span several files. */
function lookupBytes(words: string[], boundaries: string[], files: DataFile[]): number {
  const sample = words.filter((_, i) => i % Math.ceil(words.length / SAMPLED_WORDS) === 0);
  const ids = sample.flatMap((word) => {
    const ranges = spellingRanges(word, 1).slice(0, 2);
    return [...new Set(ranges.flatMap(([first, last]) => filesBetween(boundaries, first, last)))];
  });
  return ids.reduce((sum, id) => sum + files[id][1].length / sample.length, 0);
}

export function buildSpellings({ language, spellings, counts, quota }: SpellingTask): {
  boundaries: string[];
  files: DataFile[];
  /** The files are too large to fetch before a word proves misspelt. */
  isLate: boolean;
} {
  const pages = new Map<string, number>();
  spellings.split('\n').forEach((spelling, i) => {
    pages.set(spelling, (pages.get(spelling) ?? 0) + counts[i]);
  });

  const byKey = new Map<string, Spelling[]>();
  let total = 0;
  const words = [...pages.keys()].filter(isCorrectable).sort();
  for (const word of words) {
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
  const encoded = files.map((held, id) =>
    encodeFile(fileName(language, 'spelling', id), encodeSpellings(held)),
  );
  return { boundaries, files: encoded, isLate: lookupBytes(words, boundaries, encoded) > MOST_FETCHED_AHEAD };
}
