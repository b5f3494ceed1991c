import { stemmer as snowball } from '@orama/stemmers/italian';
import { cut, inSteps } from './steps.js';

/** Snowball keeps the last vowel of short words, and some of the h that keeps a c or g hard: uso, usi; lago, laghi. */
export const stemmer = inSteps(
  // Given one form of these, it cannot take the other for a verb: comando, comandi.
  cut(2, 'andi>ando avi>ave'),
  snowball,
  cut(2, 'a e i o'),
  cut(2, 'ch>c gh>g'),
  cut(4, 'er'),
);
