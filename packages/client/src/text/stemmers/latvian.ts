import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases of nouns and of definite and indefinite adjectives.
  [3, 'a e i o u s as es is us os ai ei am em im um iem ie ais ajā ajai ajam ajām ajās ajiem ajos'],
  // A stem may itself end like a case: "datums" and "datumu" must both lose -um.
  [3, 'am em im um'],
  // Verbs and their nouns, and the j that some plurals gain.
  [4, 'šan t j'],
  [4, 'a e i o'],
);
