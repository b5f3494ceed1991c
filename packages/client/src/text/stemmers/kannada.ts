import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases, with the consonant that joins them to a vowel; the plural; then the stem's last vowel.
  [2, 'ನ್ನು ವನ್ನು ಯನ್ನು ಲ್ಲಿ ದಲ್ಲಿ ಯಲ್ಲಿ ಿನಲ್ಲಿ ಿಂದ ದಿಂದ ಯಿಂದ ಗೆ ಿಗೆ ಕ್ಕೆ ದ ಯ ಿನ ವು ಯು'],
  [2, 'ಗಳು ಗಳ'],
  [2, 'ು ೆ ಿ'],
);
