import { stemmer as snowball } from '@orama/stemmers/tamil';
import { cut, inSteps } from './steps.js';

/** Snowball leaves the consonant that the plural changes: மரம், மரங்கள். */
export const stemmer = inSteps(snowball, cut(2, 'ங்>ம்'));
