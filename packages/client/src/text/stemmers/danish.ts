import { stemmer as snowball } from '@orama/stemmers/danish';
import { repeated } from './steps.js';

/** Snowball takes the end of some nouns for an ending, and so leaves them apart from their plurals: plads, pladser. */
export const stemmer = repeated(3, snowball);
