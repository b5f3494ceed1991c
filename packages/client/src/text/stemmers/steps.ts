/** The pieces that the light stemmers, and the amendments to Snowball's, are put together from. */
import type { Stem } from '../analyzer.js';
import { fold } from '../fold.js';

/** A stemmer that passes a word through each step in turn. */
export const inSteps =
  (...steps: Stem[]): Stem =>
  (word) =>
    steps.reduce((stem, step) => step(stem), word);

/** Reads endings that are parted by white space. One written `ce>k` has a replacement, and a lone one has ''. */
export const readRules = (list: string): Map<string, string> =>
  new Map(list.split(/\s+/).map((rule) => [rule.split('>')[0], rule.split('>')[1] ?? '']));

/**
 * A step that removes the longest of `endings` that has at least `kept` letters before it. An ending written `ce>k`
 * is replaced instead. So `cut(3, 'a ami ce>k')` turns "matka", "matkami" and "matce" into "matk".
 */
export function cut(kept: number, endings: string): Stem {
  const replacements = readRules(endings.trim());
  const longest = Math.max(...[...replacements.keys()].map(({ length }) => length));
  return (word) => {
    for (let at = Math.max(kept, word.length - longest); at < word.length; at++) {
      const replacement = replacements.get(word.slice(at));
      if (replacement !== undefined) return word.slice(0, at) + replacement;
    }
    return word;
  };
}

/**
 * A light stemmer: the arguments of one `cut` for each step. It drops the accents of words and endings alike, so that
 * a word has one stem however it is typed.
 */
export const lightStemmer = (...steps: [kept: number, endings: string][]): Stem =>
  inSteps(fold, ...steps.map(([kept, endings]) => cut(kept, fold(endings))));

/**
 * Takes a step, and takes it again for as long as that shortens the stem and leaves `kept` letters. A stemmer cannot
 * tell the end of a stem from an ending, so it cuts "режим" to "реж" and "режимы" only to "режим". A second pass joins the two.
 */
export function repeated(kept: number, step: Stem): Stem {
  return (word) => {
    let stem = step(word);
    for (let next = step(stem); next.length < stem.length && next.length >= kept; next = step(stem))
      stem = next;
    return stem;
  };
}
