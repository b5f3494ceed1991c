import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  [4, 'ment ments'],
  // Number and gender, with the spellings that they change: taques, taca; pluges, pluja.
  [3, 's a e o es os gues>g ges>j'],
  // Verbs and their nouns.
  [4, 'ar er ir at ad it id ut ud ant ent int eu iu em en eix eixen eixi ara aran aci acion'],
  // Plurals that restore an n, or whose singular ends in s: opció, opcions; cas, casos.
  [2, 'ion>i in>i ss s iv>iu qu>c gu>g tj>tg'],
);
