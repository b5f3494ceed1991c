import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases of nouns and adjectives. Before -ie, t and d are written ci and dzi.
  [3, 'a e i o u y ach ami om ów owi owie em ego emu ej ych ich ym im ymi imi um cie>t ście>st dzie>d rze>r'],
  // The i that only softens the stem: ustawieni-e.
  [3, 'i'],
  // A stem may itself end like a case: "system" has lost its -em by now, so "systemy" must too.
  [3, 'em om ow ej ym im um ach'],
  // Verbs, their participles and their nouns.
  [
    4,
    'ować owan ował uj ując ujesz ywać ywan an en on ać ić eć yć nic>nik aj ij ając ąc ąć ęc ęt ał ił ył asz esz isz ysz',
  ],
  // Sounds that change or drop out before an ending: książka, książce, książek.
  [3, 'i ek>k ec>k iec>k c>k cj>k rz>r dz>d el>l'],
);
