import { stemmer as snowball } from '@orama/stemmers/romanian';
import { cut, inSteps } from './steps.js';

/** Snowball 2 knows only ş and ţ with a cedilla, where the standard letters have a comma. */
export const stemmer = inSteps(
  (word) => word.replaceAll('ș', 'ş').replaceAll('ț', 'ţ'),
  cut(3, 'uri urile urilor'),
  snowball,
  // It keeps the last vowel of short words and of loans: bazei, parametru.
  cut(3, 'a e i u iu'),
);
