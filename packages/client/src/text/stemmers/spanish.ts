import { stemmer as snowball } from '@orama/stemmers/spanish';
import { cut, inSteps } from './steps.js';

/** Snowball takes some plurals, or their singulars, for verbs: imagen, imágenes. So it is given the singular. */
const singular = (word: string) =>
  word
    .replace(/iones$/, 'ión')
    .replace(/(?<=.{4})eses$/, 'és')
    .replace(/(?<=.[aeiouáéíóú][dlnry]|[íú])es$/, '')
    .replace(/(?<=..[^aís])s$/, '');

/** The last step joins luz and luces. */
export const stemmer = inSteps(singular, snowball, cut(2, 'z>c as>a qu>c'));
