import { stemmer as snowball } from '@orama/stemmers/finnish';
import { cut, inSteps, repeated } from './steps.js';

/** Snowball takes the end of some nouns for a case, and so leaves them apart from their plurals: tausta, taustat. */
export const stemmer = inSteps(repeated(4, snowball), cut(3, 'st>s'));
