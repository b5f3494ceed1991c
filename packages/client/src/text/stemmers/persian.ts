import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Plurals, comparatives and the possessives that follow them. A half space before them is gone by now.
  [2, 'ها های هایی هایم هایت هایش هایمان هایتان هایشان'],
  [3, 'ترین تر ای ام اش ی'],
  [3, 'ان ات گان یان'],
  [3, 'ی ه'],
);
