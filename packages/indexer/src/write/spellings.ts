/** Makes the spelling dictionary, whose keys and lines `format/spelling.ts` describes. */
import {
  boundaryBetween,
  decodeSpellings,
  encodeSpellings,
  type Spelling,
  spellingKeys,
} from '../../../client/src/face/format.js';
import { isAscii, isUnspaced, NAME } from '../../../client/src/face/text.js';
import { compareText } from '../common/compare.js';
import { growingFactors } from '../common/steps.js';
import { forEachDifference, type KeyedTerm } from '../merge/terms.js';
import type { Pool } from '../threads/pool.js';
import { Cutter, rankOfGap } from './cuts.js';

/** Characters in a file. A misspelt word reads a few files, and every visitor pays for each in the manifest. */
const LEAST_SIZE = 5000;

/** It has the three letters that a misspelling of four needs, and no surrogate pair for a key to cut in two. */
function isCorrectable(word: string): boolean {
  if (/^[a-z]{3}/.test(word) && isAscii(word)) return true;
  return (
    /(?:[\p{L}\p{M}][^\p{L}\p{M}]*){3}/u.test(word) && !isUnspaced(word) && !/[\ud800-\udfff]/.test(word)
  );
}

export interface FilingTask {
  /** By key, its words as they are stored. */
  filed: Map<string, string>;
  removed: string[];
  /** Encoded, since one string passes between threads much faster than many objects. */
  added: string;
}

/** Takes words out from under their keys and puts others in, on any thread. */
export function fileWords({ filed, removed, added }: FilingTask): Map<string, string> {
  const gone = new Set(removed);
  const touched = new Map<string, Spelling[]>();
  const wordsAt = (key: string) => {
    const stored = filed.get(key);
    const words =
      touched.get(key) ?? (stored ? decodeSpellings(stored).filter(({ word }) => !gone.has(word)) : []);
    touched.set(key, words);
    return words;
  };
  for (const word of removed.filter(isCorrectable)) spellingKeys(word).forEach(wordsAt);
  for (const spelling of added ? decodeSpellings(added) : []) {
    if (isCorrectable(spelling.word))
      for (const key of spellingKeys(spelling.word)) wordsAt(key).push(spelling);
  }
  // In the order of their keys, so that each later sort of the keys finds little to do.
  for (const key of [...touched.keys()].sort()) {
    const words = wordsAt(key);
    if (words.length) filed.set(key, encodeSpellings(words.sort((a, b) => compareText(a.word, b.word))));
    else filed.delete(key);
  }
  return filed;
}

/** Log₂ of its pages, at most 9; −1 for none. */
const frequencyOf = (pages: number) => Math.min(9, 31 - Math.clz32(pages));

export interface SpellingFiles {
  boundaries: string[];
  /** Each file as the words of its keys, to be joined by line breaks. */
  files: string[][];
}

/** It lasts from build to build, and files only the words that have changed. */
export class SpellingDictionary {
  /** The pages that have each word. */
  private readonly pages = new Map<string, number>();
  private terms: KeyedTerm[] = [];
  private filed = new Map<string, string>();

  /** Gives at most `quota` files of the spellings of sorted terms. */
  async update(terms: KeyedTerm[], quota: number, pool: Pool): Promise<SpellingFiles> {
    const task = { filed: this.filed, ...this.findChanges(terms) };
    // The first time is slow enough for another thread. After that, sending the words would take longer.
    this.filed = this.filed.size ? fileWords(task) : await pool.offload('spell', task);
    return this.cut(quota);
  }

  private findChanges(terms: KeyedTerm[]): Omit<FilingTask, 'filed'> {
    const gains = new Map<string, number>();
    forEachDifference(this.terms, terms, ({ term, before, after }) => {
      // A name is corrected word by word.
      if (term.level === NAME) return;
      gains.set(term.spelling, (gains.get(term.spelling) ?? 0) + (after?.pages ?? 0) - (before?.pages ?? 0));
    });
    this.terms = terms;
    const removed: string[] = [];
    const added: Spelling[] = [];
    for (const [word, gain] of gains) {
      const before = this.pages.get(word) ?? 0;
      const now = before + gain;
      if (now) this.pages.set(word, now);
      else this.pages.delete(word);
      if (frequencyOf(before) === frequencyOf(now)) continue;
      if (before) removed.push(word);
      if (now) added.push({ word, frequency: frequencyOf(now) });
    }
    return { removed, added: encodeSpellings(added) };
  }

  private cut(quota: number): SpellingFiles {
    const keys = [...this.filed.keys()].sort();
    const lines = keys.map((key) => this.filed.get(key) as string);
    const cutter = new Cutter(
      keys.map((key, i) => ({ size: lines[i].length + 1, rank: rankOfGap(keys[i - 1] ?? '', key) })),
    );
    const factors = growingFactors(cutter.total / quota / LEAST_SIZE);
    let cuts: number[];
    do cuts = cutter.cut(LEAST_SIZE * factors.next().value);
    while (cuts.length >= quota);
    return {
      boundaries: cuts.map((at) => boundaryBetween(keys[at - 1], keys[at])),
      files: [0, ...cuts].map((start, i) => lines.slice(start, cuts[i])),
    };
  }
}
