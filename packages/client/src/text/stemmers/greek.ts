import { stemmer as snowball } from '@orama/stemmers/greek';
import { cut, inSteps } from './steps.js';

/** Snowball leaves apart βιβλίο and βιβλία. */
export const stemmer = inSteps(snowball, cut(3, 'ι'));
