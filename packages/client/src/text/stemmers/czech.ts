import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases of nouns and adjectives.
  [
    3,
    `a e i o u y ou ech ich ách ých ami emi imi ými mi em ám ím ým ům ovi ové ého ího ému ímu ste>s zte>z vte>v čte>č ňte>ň`,
  ],
  // A stem may itself end like a case: "systém" has lost its -ém by now, so "systémy" must too.
  [3, 'em am im ym um ov ech ach'],
  // Verbs, their participles and their nouns.
  [4, 'ovat ován oval uj ujet ujíc ujt at it et án en al il el aj ajíc ejt íc nout>n nut>n ij ijt ít'],
  // Sounds that change or drop out before an ending: matka, matce, matek; kniha, knize.
  [2, 'ek>k ec>k c>k z>h ev>v el>l en>n'],
);
