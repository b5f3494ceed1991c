import { stemmer as snowball } from '@orama/stemmers/french';
import { cut, inSteps } from './steps.js';

/** Snowball keeps the plural's s or x after most vowels: menus, photos, bijoux, jeux. */
export const stemmer = inSteps(snowball, cut(2, 'as>a is>i os>o us>u ux>u ail>al'));
