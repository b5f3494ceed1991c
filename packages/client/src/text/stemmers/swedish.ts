import { stemmer as snowball } from '@orama/stemmers/swedish';
import { cut, inSteps, repeated } from './steps.js';

/** Snowball 2 leaves some definite forms, as in huset, rutan and menyn. */
const withoutEnding = inSteps(cut(3, 'et ets an ans eln>el yn>y ån>å'), snowball);

/** The last step has the e that drops out of formel in formler. */
export const stemmer = inSteps(repeated(3, withoutEnding), cut(3, 'el>l tr>t mm>m on>o'));
