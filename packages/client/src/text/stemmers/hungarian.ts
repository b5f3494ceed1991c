import { fold } from '../fold.js';
import { cut, inSteps, repeated } from './steps.js';

/** Without their accents. A vowel before or after one is an ending of its own here, so `b` stands for -ba and -be. */
const CASES = 'ban ben b bol rol tol nak nek nal nel val vel hoz hez r ig ert kent n t';
const PLURALS_AND_OWNERS = 'k i ja je juk unk';

/**
 * Endings pile up, as in "cellá-k-ban", so they are taken off one by one. Snowball's stemmer leaves many
 * nouns apart from their plurals: it cuts "ablak" to "abl", and "ablakok" to "ablak".
 */
export const stemmer = inSteps(
  fold,
  // -val and -vel take on the consonant before them: egérrel.
  (word) => word.replace(/([^aeiou])\1[ae]l$/, '$1'),
  repeated(3, cut(3, `${CASES} ${PLURALS_AND_OWNERS} a e o u`)),
);
