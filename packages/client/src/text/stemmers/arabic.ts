import { fold } from '../fold.js';
import { inSteps, lightStemmer } from './steps.js';

/**
 * A light stemmer, since Snowball's gives a noun one stem with the article and another without. Other prefixes are
 * the business of `clitics.ts`.
 */
export const stemmer = inSteps(
  fold,
  (word) => word.replace(/^[وف]?(?:[بك]?ال|لل)(?=..)/, ''),
  lightStemmer(
    // Possessives. Before them, a closing ة is written ت.
    [3, 'ها هم هما كم نا ته تها تهم تي تنا تك'],
    // The dual and the regular plurals, then the feminine and the adjective.
    [3, 'ان ات ون ين تان تين'],
    [2, 'ة'],
    [3, 'ي ا'],
  ),
);
