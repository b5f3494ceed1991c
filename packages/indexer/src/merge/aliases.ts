/**
 * Lets terms be found by other texts than their own: those of `transformTerm`, Latin spellings, and the parts of
 * compounds. An alias is a copy of the term with another `text`, so "Regenjacke" is also filed under "jacke". Its `form`
 * stays, since that is what a hit must highlight.
 */
import {
  type Analyzer,
  hasLetter,
  isAscii,
  isUnspaced,
  PART,
  plainForm,
  WORD,
} from '../../../client/src/face/text.js';
import { BuildError } from '../common/errors.js';
import type { Options } from '../options/options.js';
import { createSplitter, hasParts, type Splitter } from './compounds.js';
import { type KeyedTerm, termWith } from './terms.js';

function transformed(form: string, language: string, hook: NonNullable<Options['transformTerm']>): string[] {
  const term = plainForm(form).toLowerCase();
  try {
    const result = hook(term, { language });
    if (result === undefined) return [form];
    const texts = [result ?? []]
      .flat()
      .map((text) => (text === term ? form : text.replace(/[\s\p{Cc}]/gu, '')));
    return texts.filter(Boolean);
  } catch (error) {
    throw new BuildError({
      file: 'options',
      cause: `"transformTerm" failed on "${term}": ${(error as Error).message}`,
    });
  }
}

async function loadTransliteration(): Promise<(form: string) => string[]> {
  const { default: anyAscii } = await import('any-ascii');
  const latin = (text: string) =>
    anyAscii(text)
      .replace(/[^a-z\d]/gi, '')
      .toLowerCase();
  return (form) => {
    if (isAscii(form) || !hasLetter(form)) return [];
    // A pair of characters stands for its first, so that `ni hao` finds 你好 as `nihao` does.
    return (isUnspaced(form) ? [form, [...form][0]] : [form]).map(latin).filter(Boolean);
  };
}

/** Makes the aliases of one build's terms. */
export interface Aliaser {
  /** Gives terms with their aliases, in no order. */
  expand(terms: KeyedTerm[]): KeyedTerm[];
  split?: Splitter;
}

/** A word with soft hyphens already has its parts, from the tokeniser. */
export const maySplit = ({ level, form, text }: KeyedTerm): boolean =>
  level === WORD && form === text && !form.includes('\u00ad');

/** `all` are the language's terms. Gives none if no term can have an alias. */
export async function createAliaser(
  all: KeyedTerm[],
  language: string,
  { spelling, key }: Analyzer,
  options: Options,
): Promise<Aliaser | undefined> {
  const { transformTerm } = options;
  const transliterate = options.transliterate ? await loadTransliteration() : undefined;
  const alias = (term: KeyedTerm, text: string, level = term.level) =>
    termWith(term, { text, level, spelling: spelling(text), key: key(text) });
  const rename = (term: KeyedTerm) => {
    const texts = transformTerm ? transformed(term.form, language, transformTerm) : [term.form];
    const latin = texts.flatMap(
      (text) => transliterate?.(text).filter((each) => each !== spelling(text)) ?? [],
    );
    return [...new Set([...texts, ...latin])].map((text) => (text === term.form ? term : alias(term, text)));
  };
  const renames = transformTerm || transliterate;
  const renamed = (terms: KeyedTerm[]) => (renames ? terms.flatMap(rename) : terms);
  if (!hasParts(language)) return renames && { expand: renamed };

  const allRenamed = renamed(all);
  const split = createSplitter(language, allRenamed);
  function expand(given: KeyedTerm[]): KeyedTerm[] {
    const terms = given === all ? allRenamed : renamed(given);
    const partsOf = (word: KeyedTerm) => [...new Set(split(word))].map((part) => alias(word, part, PART));
    return terms.concat(terms.filter(maySplit).flatMap(partsOf));
  }
  return { expand, split };
}
