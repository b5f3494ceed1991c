import { fold } from '../fold.js';
import { cut, inSteps, repeated } from './steps.js';

/** Without their accents. The y, n or s that joins one to a vowel is an ending of its own here. */
const ENDINGS = 'a e i u y n s da de ta te la le dir dur tir tur ki miz muz niz nuz lar ler';

/**
 * Endings pile up, as in "dosya-lar-ın-da", so they are taken off one by one. Snowball's stemmer leaves many
 * nouns apart from their plurals: it cuts "sayı" to "sa", and "sayılar" to "sayı".
 */
export const stemmer = inSteps(
  fold,
  // The plural goes with all that follows it, however short the stem: "ev-ler-de".
  (word) => word.replace(/(?<=..)l[ae]r(?:[aeinu].*|[dl][aei].*)?$/, ''),
  repeated(4, cut(4, ENDINGS)),
  // A last consonant is softened before a vowel: kitap, kitabı.
  cut(2, 'b>p d>t g>k'),
);
