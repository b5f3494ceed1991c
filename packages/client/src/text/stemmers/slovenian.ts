import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases of nouns and adjectives, in the singular, dual and plural.
  [3, 'a e i o u ah ih eh am om em im ama oma ema ima ami imi mi ov ev ega emu stjo>st'],
  // A stem may itself end like a case: "sistem" has lost its -em by now, so "sistemi" must too.
  [3, 'am om em im ov ev'],
  // Verbs, their participles and their nouns.
  [4, 'at it et ajt aj uj ujet ovat ovanj anj enj an al il ij'],
  // An e that drops out before an ending: podatek, podatki.
  [2, 'ek>k ec>c en>n er>r rj>r tv>t'],
);
