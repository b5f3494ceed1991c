import { stemmer as snowball } from '@orama/stemmers/swedish';
import { cut, inSteps } from './steps.js';

/** Snowball 2 leaves some definite forms, as in huset and rutan, and the e that drops out of formel in formler. */
export const stemmer = inSteps(cut(3, 'et ets an ans'), snowball, cut(3, 'et an el>l tr>t mm>m on>o'));
