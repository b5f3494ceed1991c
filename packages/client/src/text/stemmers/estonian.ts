import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases.
  [3, 'sse s st le l lt ks ni na ta ga d t'],
  // The plural, and the verb's endings.
  [3, 'de te si mine mise mis da b va tu'],
  // The stem's vowel, which the nominative often lacks, and what only looked like a case there: tabel, tabeli.
  [3, 'a e i u ne>s'],
  [3, 's st l t d ks'],
  [3, 'a e i u'],
);
