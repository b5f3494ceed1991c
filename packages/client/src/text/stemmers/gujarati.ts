import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Postpositions, the plural, then gender.
  [2, 'નો ની નું ના નાં ને માં માંથી થી'],
  [2, 'ઓ ઓએ એ'],
  [2, 'ો ી ું ા ાં ે'],
  [2, 'ન'],
);
