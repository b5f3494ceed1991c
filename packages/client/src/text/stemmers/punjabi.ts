import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Number, gender and the oblique case.
  [2, 'ਾ ੀ ੇ ਾਂ ੀਆਂ ਿਆਂ ਾਵਾਂ ੋਂ ੋ'],
);
