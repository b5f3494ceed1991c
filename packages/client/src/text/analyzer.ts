/**
 * Says when two forms are the same word. A form is a word as it is written, and has a spelling and a key:
 *
 *     form        spelling    key
 *     Running     running     run
 *     runs        runs        run
 *     Read-Only   readonly    readon
 *     cafés       cafes       cafe
 *
 * Forms with one spelling match exactly, and forms with one key match as inflections of each other. A half-typed word
 * is matched with the starts of spellings, since "runni" has no useful stem.
 *
 * Shards store forms alone, and are sorted by key. So these rules are part of the format: `format-1/text` has the
 * ones that came before.
 */
import { fold, isAscii } from './fold.js';
import { APOSTROPHES, type Token, tokenize } from './scan.js';
import { withEnglishPlurals } from './stemmers/english.js';

/** Takes a word in lower case, with its accents. */
export type Stem = (word: string) => string;

/** The text rules of one index. */
export interface Analyzer {
  /** Cuts text into forms, as the index's pages were cut. */
  tokenize(text: string): Token[];
  /** The form without case, accents, sigil or joiners. */
  spelling(form: string): string;
  /** The spelling of the form's stem. */
  key(form: string): string;
}

const APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');
/** All that the tokeniser lets stand inside or before a word, but for commas. */
const JOINERS = /(?:[-‐‑_.'"”״·•&*:/\u00ad\u200c!@$^\\]|\u200d)+|^#/g;
const OPERATOR = /^[-+*/<>=!&|^%~?:@#.]*$/;
const PLURAL_ABBREVIATION = /(?<=\p{Lu}[\p{Lu}\d])s$/u;
/** Languages that set a name's ending off with an apostrophe: İstanbul’da, Kennedy’ego. */
const APOSTROPHE_ENDS_STEM = /^(az|et|fi|pl|tr)$/;
const ENDING_AFTER_APOSTROPHE = new RegExp(`(?<=..)[${APOSTROPHES}]\\p{L}+$`, 'u');

const isDigit = (character = '') => character >= '0' && character <= '9';

/** The form without sigil or joiners. Numbers stay apart, so that 2.10.1 is not 21.0.1. */
export function bare(form: string): string {
  if (/^[a-z\d]+$/i.test(form)) return form;
  const uniform = form.replace(APOSTROPHE, "'");
  const text = isAscii(uniform) ? uniform : uniform.normalize('NFKC').replace(/\s/g, '');
  if (OPERATOR.test(text)) return text || form;
  return text
    .replaceAll(',', '')
    .replace(JOINERS, (joiner, at) =>
      isDigit(text[at - 1]) && isDigit(text[at + joiner.length]) ? '.' : '',
    );
}

/** A word that the stemmer fails on is its own stem: one word must never stop a build or a search. */
function stemOrKeep(stem: Stem, word: string): string {
  try {
    return stem(word) || word;
  } catch {
    return word;
  }
}

export function createAnalyzer(language: string, stemmer?: Stem): Analyzer {
  const stem = stemmer && language === 'en' ? withEnglishPlurals(stemmer) : stemmer;
  const isTurkic = language === 'tr' || language === 'az';
  const endsAtApostrophe = APOSTROPHE_ENDS_STEM.test(language);

  function lower(form: string): string {
    const text = bare(form);
    return (isTurkic ? text.replaceAll('I', 'ı').replaceAll('İ', 'i') : text).toLowerCase();
  }

  function key(form: string): string {
    const base = endsAtApostrophe ? form.replace(ENDING_AFTER_APOSTROPHE, '') : form;
    let word = lower(stem && base.endsWith('s') ? base.replace(PLURAL_ABBREVIATION, '') : base);
    // ü is also written ue, but not in "Quelle" or "Bauer".
    if (language === 'de') word = fold(word).replace(/(?<![qae])ue|[ao]e/g, (pair) => pair[0]);
    const canStem = stem && word.length > 2 && /^[\p{L}\p{M}]+$/u.test(word);
    return fold(canStem ? stemOrKeep(stem, word) : word) || form;
  }

  return { tokenize, spelling: (form) => fold(lower(form)) || form, key };
}

/** The form as one would type it: without its sigil or soft hyphens. */
export const plainForm = (form: string): string =>
  form.replace(/^[-!@$#.^\\]+(?=[\p{L}\p{N}_])|\u00ad/gu, '');
