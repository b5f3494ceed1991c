import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Postpositions.
  [2, 'चा ची चे च्या ला ना ने नी त तील तून मध्ये मधील मधून साठी वर वरील कडे कडून शी मुळे'],
  // The oblique and plural stems that they follow.
  [2, 'ा ां ी ीं े ें ू ूं ्या ्यां'],
  [2, 'त'],
);
