import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Number, gender and the oblique case.
  [3, 'ا ی ہ وں یں یاں یوں ات ئیں ؤں'],
);
