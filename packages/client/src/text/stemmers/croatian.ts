import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases of nouns and adjectives.
  [3, 'a e i o u ama ima om em og oga eg ega ome omu oj ih im ovi ova ove ovima evi eva eve evima'],
  // A stem may itself end like a case: "sistem" has lost its -em by now, so "sistemi" must too.
  [3, 'am om em im og eg oj ov ev'],
  // Verbs, their participles and their nouns.
  [4, 'at it et ivat ivanj uj anj enj an en al il aj ajt'],
  // Sounds that change or drop out before an ending: podatak, podatka, podaci; stupac, stupci.
  [3, 'ak>k ac>k c>k ar>r'],
);
