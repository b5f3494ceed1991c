import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases of nouns and adjectives.
  [
    3,
    `a e i o u y ia ie iu ou ov och ach iach ích ých ami iami ími ými mi om ám iam ím ým ovi ovia ej ého ieho ému iemu`,
  ],
  // A stem may itself end like a case: "program" has lost its -am by now, so "programy" must too.
  [3, 'om am im ym em ov ej ach och'],
  // Verbs, their participles and their nouns.
  [4, 'ovať ovan oval ijt ij núť>n nut>n uj ujet ujúc ujt ať iť ieť eť an en al il aj ajúc ajt'],
  // Sounds that change or drop out before an ending: článok, článku; značka, značiek.
  [2, 'ok>k ek>k iek>k ec>k iec>k c>k el>l'],
);
