import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  [4, 'mente'],
  // Plurals: animais, papeis, luces.
  [2, 'ais>al eis>el ois>ol'],
  [3, 's'],
  [3, 'a e o'],
  // Verbs and their nouns.
  [4, 'ar er ir ad id and end ind ación'],
  [2, 'z>c'],
);
