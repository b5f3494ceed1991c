import { stemmer as snowball } from '@orama/stemmers/norwegian';
import { cut, inSteps } from './steps.js';

/** Snowball leaves apart program and programmer, eksempel and eksempler. */
export const stemmer = inSteps(snowball, cut(3, 'mm>m el>l'));
