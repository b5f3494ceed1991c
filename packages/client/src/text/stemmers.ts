/**
 * A manifest names its stemmer, and the bundle has it as `stemmers/<name>.js`. The name ends in the format, as in
 * `de-2`, so that no cache can answer with the script of another. Format 1's names are bare: `de`.
 */
import type { Stem } from './analyzer.js';
import { STEMMERS } from './stemmers/list.js';

/** Empty for a language without a stemmer. */
export function stemmerName(language: string): string {
  if (language === 'en') return language;
  return Object.hasOwn(STEMMERS, language) ? `${language}-2` : '';
}

/** For Node and bundlers, which take stemmers from the package and not from the bundle. */
export async function importStemmer(name: string): Promise<Stem> {
  const [language, format] = name.split('-');
  if (format) return (await STEMMERS[language]()).stemmer;
  return (await import('../format-1/text/stemmers.js')).importStemmer(language);
}
