import { cut, inSteps, lightStemmer, repeated } from './steps.js';

const withoutEndings = lightStemmer(
  // Cases.
  [3, 'sse s st le l lt ks ni na ta ga d t'],
  // The plural, and the verb's endings.
  [3, 'de te si mine mise mis da b va tu'],
);

/** The last step takes the stem's vowel, which the nominative often lacks, and what only looked like a case there: tabel, tabeli. */
export const stemmer = inSteps(withoutEndings, repeated(3, cut(3, 'a e i u ne>s s l t d ks n')));
