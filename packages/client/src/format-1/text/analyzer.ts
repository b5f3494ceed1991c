/**
 * The text rules that format 1 bundles were built with. A shard stores forms alone, and the reader works out their
 * spellings and keys, so any change in this folder would lose words in bundles that are already deployed.
 */
import type { Analyzer, Stem } from '../../text/analyzer.js';
import { fold, isAscii } from './fold.js';
import { tokenize } from './scan.js';

const JOINERS = /(?:[-‐‑_.'’\u00ad\u200c!@$^\\]|\u200d)+|^#/g;
const isDigit = (character = '') => character >= '0' && character <= '9';

/** The form without sigil or joiners. Numbers stay apart, so that 2.10.1 is not 21.0.1. */
function bare(form: string): string {
  const text = isAscii(form) ? form : form.normalize('NFKC').replace(/\s/g, '');
  if (!/[^-+*/<>=!&|^%~?:@#.]/.test(text)) return text || form;
  return text
    .replaceAll(',', '')
    .replace(JOINERS, (joiner, at) =>
      isDigit(text[at - 1]) && isDigit(text[at + joiner.length]) ? '.' : '',
    );
}

/** Format 1's Bulgarian stemmer throws on many words. A bundle cannot hold them, but a query can. */
function tryStem(stem: Stem, word: string): string {
  try {
    return stem(word);
  } catch {
    return word;
  }
}

export function createAnalyzer(language: string, stem?: Stem): Analyzer {
  const isTurkic = language === 'tr' || language === 'az';
  // A form's key is nearly always asked for right after its spelling.
  let last = '';
  let lowered = '';
  const lower = (form: string) => {
    if (form !== last) {
      const text = /^[a-z\d]+$/i.test(form) ? form : bare(form);
      lowered = (isTurkic ? text.replaceAll('I', 'ı').replaceAll('İ', 'i') : text).toLowerCase();
      last = form;
    }
    return lowered;
  };
  return {
    tokenize,
    spelling: (form) => fold(lower(form)) || form,
    key(form) {
      let word = lower(form);
      if (language === 'de') word = fold(word).replace(/(?<![qae])ue|[ao]e/g, (pair) => pair[0]);
      const canStem = stem && word.length > 2 && /^[\p{L}\p{M}]+$/u.test(word);
      return fold((canStem && tryStem(stem, word)) || word) || form;
    },
  };
}
