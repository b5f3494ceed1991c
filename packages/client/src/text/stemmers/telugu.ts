import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases, the plural, then the stem's last vowel.
  [2, 'లో లోని కి కు ని ను తో పై నుండి గా'],
  [2, 'లు ల'],
  [2, 'ం ము ా ు ి'],
);
