import { fold, isAscii } from './fold.js';
import { type Token, tokenize } from './scan.js';

export type Stem = (word: string) => string;

/** What two forms must share to match. For `Read-Only`: the spelling `readonly`, the key `readon`. */
export interface Analyzer {
  /** Cuts text into forms, as the index's pages were cut. */
  tokenize(text: string): Token[];
  /** The form without case, accents, sigil or joiners. */
  spelling(form: string): string;
  /** The spelling of the form's stem. */
  key(form: string): string;
}

const JOINERS = /(?:[-‐‑_.'’\u00ad\u200c!@$^\\]|\u200d)+|^#/g;
const isDigit = (character = '') => character >= '0' && character <= '9';

/** The form without sigil or joiners. Numbers stay apart, so that 2.10.1 is not 21.0.1. */
export function bare(form: string): string {
  const text = isAscii(form) ? form : form.normalize('NFKC').replace(/\s/g, '');
  if (!/[^-+*/<>=!&|^%~?:@#.]/.test(text)) return text || form;
  return text
    .replaceAll(',', '')
    .replace(JOINERS, (joiner, at) =>
      isDigit(text[at - 1]) && isDigit(text[at + joiner.length]) ? '.' : '',
    );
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
      return fold((canStem && stem(word)) || word) || form;
    },
  };
}

/** The form as one would type it: without its sigil or soft hyphens. */
export const plainForm = (form: string): string =>
  form.replace(/^[-!@$#.^\\]+(?=[\p{L}\p{N}_])|\u00ad/gu, '');
