/** Gives each merged term the texts that find it, with their spellings and keys. */
import { stem as english } from 'porter2';
import type { Term } from '../../../client/src/format/shard.js';
import { createAnalyzer, plainForm, type Stem } from '../../../client/src/text/analyzer.js';
import { isAscii } from '../../../client/src/text/fold.js';
import { hasLetter, isUnspaced, type Level, PART, WORD } from '../../../client/src/text/scan.js';
import { importStemmer, STEMMERS } from '../../../client/src/text/stemmers.js';
import { BuildError } from '../errors.js';
import type { Options } from '../options.js';
import { createSplitter } from './compounds.js';
import type { MergedTerm } from './merge.js';

export interface KeyedTerm extends Term {
  spelling: string;
  key: string;
  pages: number;
  repeats: number;
}

export const stemmerOf = (language: string, { stemming }: Options): string =>
  stemming !== false && (language === 'en' || Object.hasOwn(STEMMERS, language)) ? language : '';

/** Most words come in several cases, and as parts too. */
function remembering(stem: Stem): Stem {
  const known = new Map<string, string>();
  return (word) => {
    const result = known.get(word) ?? stem(word);
    known.set(word, result);
    return result;
  };
}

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

export async function keyTerms(
  merged: MergedTerm[],
  language: string,
  options: Options,
): Promise<KeyedTerm[]> {
  const stemmer = stemmerOf(language, options);
  const stem = stemmer === 'en' ? english : stemmer ? await importStemmer(stemmer) : undefined;
  const { spelling, key } = createAnalyzer(language, stem && remembering(stem));
  const transliterate = options.transliterate ? await loadTransliteration() : undefined;

  const terms: KeyedTerm[] = [];
  const add = ({ form, pages, postings, repeats }: MergedTerm, text: string, level: Level) =>
    terms.push({
      form,
      text,
      level,
      pages,
      postings,
      places: 0,
      repeats,
      spelling: spelling(text),
      key: key(text),
    });
  for (const term of merged) {
    if (!options.transformTerm && !transliterate) {
      add(term, term.form, term.level);
      continue;
    }
    const texts = options.transformTerm
      ? transformed(term.form, language, options.transformTerm)
      : [term.form];
    const latin = texts.flatMap(
      (text) => transliterate?.(text).filter((each) => each !== spelling(text)) ?? [],
    );
    for (const text of new Set([...texts, ...latin])) add(term, text, term.level);
  }

  let known: Set<string> | undefined;
  const split = createSplitter(language, (word) => {
    known ??= new Set(terms.flatMap((term) => [term.spelling, term.key]));
    return known.has(word);
  });
  if (!split) return terms;
  const words = terms.filter(
    ({ level, form, text }) => level === WORD && form === text && !form.includes('\u00ad'),
  );
  for (const [term, parts] of words.map((word) => [word, split(word.spelling)] as const)) {
    for (const part of new Set(parts)) add(term, part, PART);
  }
  return terms;
}
