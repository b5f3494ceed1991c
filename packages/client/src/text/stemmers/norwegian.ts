import { stemmer as snowball } from '@orama/stemmers/norwegian';
import { cut, inSteps, repeated } from './steps.js';

/** Snowball leaves apart program and programmer, eksempel and eksempler, sats and satser. */
export const stemmer = inSteps(repeated(3, snowball), cut(3, 'mm>m el>l'));
