import { stemmer as snowball } from '@orama/stemmers/russian';
import { cut, inSteps, repeated } from './steps.js';

/** Snowball keeps the vowel that drops out before an ending: список, списки; столбец, столбцы. */
export const stemmer = inSteps(repeated(3, snowball), cut(3, 'ок>к ек>к ец>ц'));
