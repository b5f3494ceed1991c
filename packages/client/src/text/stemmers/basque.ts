import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases, with the article.
  [
    3,
    `a ak ek ari ei aren en arekin ekin arentzat entzat an ean etan ko eko etako tik etik etatik ra era etara rako
    erako z az ez ik rik`,
  ],
  // A stem may itself end like a case: "ezarpen" has lost its -en by now, so "ezarpenak" must too.
  [3, 'en an ko ra k'],
  // The vowel and the doubled r that an ending changes.
  [3, 'a e rr>r'],
);
