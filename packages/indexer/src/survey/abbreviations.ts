/** Finds the abbreviations that a site spells out, and the passages that use only one of the two forms. */
import { SURVEY } from '../../../client/src/face/ranking.js';
import { compareText } from '../common/compare.js';
import type { Abbreviation } from '../sources/page.js';

/** Gives the other forms of the abbreviations in a text. */
export type OtherForms = (text: string) => string[];

const SHORT = '\\p{Lu}[\\p{L}\\d]{0,6}\\p{Lu}';
/** "write-ahead log (WAL)", and "WAL (write-ahead log)". */
const IN_BRACKETS = new RegExp(` \\((?:(${SHORT})s?\\)|([\\p{L}][\\p{L} /-]{6,80})\\))`, 'gu');
const SHORT_AT_END = new RegExp(`(?<![\\p{L}\\d])(${SHORT})s?$`, 'u');
/** A word this short may go without a letter in the abbreviation, as "of" does. */
const SMALL_WORD = 3;
const LONGEST = 80;

/** The words at the end of `text` whose first letters spell `short`. */
function spelledOut(short: string, text: string): string | undefined {
  const letters = [...short.toLowerCase()];
  const words = [...text.slice(text.search(/[\p{L} /-]*$/u)).matchAll(/\p{L}+/gu)];
  for (const [i, word] of words.reverse().entries()) {
    if (word[0][0].toLowerCase() === letters.at(-1)) letters.pop();
    else if (i === 0 || word[0].length > SMALL_WORD) return undefined;
    if (!letters.length) return word.input.slice(word.index);
  }
  return undefined;
}

export function findAbbreviations(text: string): Abbreviation[] {
  const found = new Map<string, string>();
  for (const { 1: bracketed, 2: phrase, index } of text.matchAll(IN_BRACKETS)) {
    const before = text.slice(Math.max(0, index - (bracketed ? LONGEST : 12)), index);
    const short = bracketed ?? SHORT_AT_END.exec(before)?.[1];
    const long = short && spelledOut(short, phrase ?? before);
    if (long) found.set(short, long);
  }
  return [...found];
}

const comparable = (long: string) =>
  long
    .toLowerCase()
    .replace(/[ /-]+/g, ' ')
    .replace(/s$/, '');

/** One meaning for each abbreviation of a site: the one that the most pages give. Sorted, so that few edits change it. */
export function agreeAbbreviations(byPage: Abbreviation[][]): Abbreviation[] {
  const counts = new Map<string, number>();
  for (const [short, long] of byPage.flat()) {
    const key = `${short}\t${comparable(long)}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const agreed = new Map<string, string>();
  for (const [key] of [...counts].sort((a, b) => b[1] - a[1]).slice(0, SURVEY.mostAbbreviations)) {
    const [short, long] = key.split('\t');
    if (!agreed.has(short)) agreed.set(short, long);
  }
  return [...agreed].sort(([a], [b]) => compareText(a, b));
}

export function otherFormFinder(abbreviations: Abbreviation[]): OtherForms {
  const longOf = new Map(abbreviations);
  const byFirstWord = new Map<string, { short: string; length: number; phrase: string }[]>();
  for (const [short, long] of abbreviations) {
    const [first] = long.split(' ');
    const entry = { short, length: long.length, phrase: comparable(long) };
    if (!byFirstWord.get(first)?.push(entry)) byFirstWord.set(first, [entry]);
  }
  return (text) => {
    if (!abbreviations.length) return [];
    const forms = new Set<string>();
    let end = 0;
    for (const word of text.match(/[\p{L}\p{N}_]+/gu) ?? []) {
      const start = text.indexOf(word, end);
      end = start + word.length;
      const long = longOf.get(word);
      if (long) forms.add(long);
      const phrases = byFirstWord.get(word.toLowerCase());
      if (!phrases) continue;
      for (const { short, length, phrase } of phrases) {
        if (comparable(text.slice(start, start + length)) === phrase) forms.add(short);
      }
    }
    return [...forms];
  };
}
