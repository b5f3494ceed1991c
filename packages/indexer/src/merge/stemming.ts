import {
  type Analyzer,
  createAnalyzer,
  importStemmer,
  porter2,
  type Stem,
  stemmerName,
} from '../../../client/src/face/text.js';
import type { Options } from '../options/options.js';

/** The name of a language's stemmer, or empty when it is not stemmed. */
export const stemmerOf = (language: string, { stemming }: Options): string =>
  stemming === false ? '' : stemmerName(language);

/** The commonest words come first, and a large site's others are not worth their memory. */
const MOST_REMEMBERED = 100_000;

/** Stems each word once. Most come several times: in lower case, with a capital, and as part of a name. */
function remembering(stem: Stem): Stem {
  const known = new Map<string, string>();
  return (word) => {
    const result = known.get(word) ?? stem(word);
    if (known.size < MOST_REMEMBERED) known.set(word, result);
    return result;
  };
}

export async function loadAnalyzer(language: string, options: Options): Promise<Analyzer> {
  const stemmer = stemmerOf(language, options);
  if (!stemmer) return createAnalyzer(language);
  return createAnalyzer(language, remembering(stemmer === 'en' ? porter2 : await importStemmer(stemmer)));
}
