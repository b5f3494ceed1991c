import { stemmer as snowball } from '@orama/stemmers/danish';
import { inSteps, repeated } from './steps.js';

/** Snowball takes the end of some nouns for an ending, and so leaves them apart from their plurals: plads, pladser. */
export const stemmer = inSteps(snowball, repeated(3, snowball));
