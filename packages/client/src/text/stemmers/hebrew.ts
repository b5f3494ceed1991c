import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Number and gender. Prefixes are the business of `clitics.ts`.
  [3, 'ים ות יות יים ה ת ית י יה'],
  [2, 'ים ות'],
);
