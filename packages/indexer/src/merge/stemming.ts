import { stem as english } from 'porter2';
import { type Analyzer, createAnalyzer, type Stem } from '../../../client/src/text/analyzer.js';
import { importStemmer, STEMMERS } from '../../../client/src/text/stemmers.js';
import type { Options } from '../options/options.js';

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

export async function loadAnalyzer(language: string, options: Options): Promise<Analyzer> {
  const stemmer = stemmerOf(language, options);
  if (!stemmer) return createAnalyzer(language);
  return createAnalyzer(language, remembering(stemmer === 'en' ? english : await importStemmer(stemmer)));
}
