/**
 * Martin Porter's second English stemmer, for words of letters alone. Every first search pays for it, and the
 * `porter2` package is over twice the size. A test holds the two to the same stems.
 *
 * The algorithm removes an ending only from within a region of the word. R1 starts after the first consonant that
 * follows a vowel, and R2 after the next such. `Y` stands for a y that is a consonant.
 */
import type { Stem } from '../analyzer.js';
import { readRules } from './steps.js';

const IRREGULAR = readRules(
  'skis>ski skies>sky dying>die lying>lie tying>tie idly>idl gently>gentl ugly>ugli early>earli only>onli singly>singl',
);
const INVARIANT = /^(?:sky|news|howe|atlas|cosmos|bias|andes)$/;
const SINGULAR_IS_STEM = /^(?:inning|outing|canning|herring|earring|proceed|exceed|succeed)$/;

const STEP_2 = readRules(
  'tional>tion enci>ence anci>ance abli>able entli>ent izer>ize ization>ize ational>ate ation>ate ator>ate alism>al ' +
    'aliti>al alli>al fulness>ful ousli>ous ousness>ous iveness>ive iviti>ive biliti>ble bli>ble ogi>og fulli>ful ' +
    'lessli>less li',
);
const STEP_3 = readRules('tional>tion ational>ate alize>al icate>ic iciti>ic ical>ic ful ness ative');
const STEP_4 = readRules('al ance ence er ic able ible ant ement ment ent ism ate iti ous ive ize ion');
/** Three of those endings count only after certain letters. */
const AFTER: Record<string, string | undefined> = { ogi: 'l', li: 'cdeghkmnrt', ion: 'st' };
const LONGEST_ENDING = 7;

const VOWEL = /[aeiouy]/;
const ENDS_SHORT = /(?:[^aeiouy][aeiouy][^aeiouywxY]|^[aeiouy][^aeiouy])$/;
const REGIONS = /^(gener|commun|arsen|.*?(?:[aeiouy][^aeiouy]|$)).*?(?:[aeiouy][^aeiouy]|$)/;

function withoutPlural(word: string): string {
  if (/ie[sd]$/.test(word)) return word.slice(0, word.length > 4 ? -2 : -1);
  if (word.endsWith('sses')) return word.slice(0, -2);
  return /[aeiouy].*[^us]s$/.test(word) ? word.slice(0, -1) : word;
}

function withoutTense(word: string, r1: number): string {
  const found = /(eed|ed|ing)(?:ly)?$/.exec(word);
  if (!found) return word;
  const stem = word.slice(0, found.index);
  if (found[1] === 'eed') return stem.length >= r1 ? `${stem}ee` : word;
  if (!VOWEL.test(stem)) return word;
  if (/([bdfgmnprt])\1$/.test(stem)) return stem.slice(0, -1);
  return /(?:at|bl|iz)$/.test(stem) || (stem.length === r1 && ENDS_SHORT.test(stem)) ? `${stem}e` : stem;
}

/** Replaces the longest of the endings that the word has, if it starts at `region` or later. */
function replaceEnding(word: string, endings: Map<string, string>, region: number): string {
  for (let at = Math.max(0, word.length - LONGEST_ENDING); at < word.length; at++) {
    const ending = word.slice(at);
    if (!endings.has(ending)) continue;
    const isAllowed = at >= region && (AFTER[ending]?.includes(word[at - 1]) ?? true);
    return isAllowed ? word.slice(0, at) + endings.get(ending) : word;
  }
  return word;
}

export const porter2: Stem = (given) => {
  if (given.length < 3 || INVARIANT.test(given)) return given;
  if (IRREGULAR.has(given)) return IRREGULAR.get(given) as string;
  let word = given.replace(/(^|[aeiouy])y/g, '$1Y');
  const [{ length: r2 }, { length: r1 }] = REGIONS.exec(word) as RegExpExecArray;

  word = withoutPlural(word);
  if (SINGULAR_IS_STEM.test(word)) return word;
  word = withoutTense(word, r1).replace(/(?<=.[^aeiouy])[yY]$/, 'i');
  word = replaceEnding(word, STEP_2, r1);
  word = replaceEnding(word, STEP_3, word.endsWith('ative') ? r2 : r1);
  word = replaceEnding(word, STEP_4, r2);

  const rest = word.slice(0, -1);
  const isSilentE = word.endsWith('e') && rest.length >= (ENDS_SHORT.test(rest) ? r2 : r1);
  const isSecondL = word.endsWith('ll') && rest.length >= r2;
  return (isSilentE || isSecondL ? rest : word).replaceAll('Y', 'y');
};
