import { stemmer as snowball } from '@orama/stemmers/indian';
import { fold } from '../fold.js';
import { inSteps } from './steps.js';

/** Folded first, so that two spellings of a letter cannot give two stems. */
export const stemmer = inSteps(fold, snowball);
