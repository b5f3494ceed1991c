import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // The definite articles.
  [3, 'от та то те'],
  // Number and gender.
  [3, 'а о е и ја ии ови еви ишта ци>к'],
  // A stem may itself end like an article: "карта" has lost its -та by now, so "картата" must too.
  [3, 'т от'],
  // Verbal nouns, and a vowel that drops out before an ending: слободен, слободна.
  [3, 'ањ ењ и ен>н ар>р ок>к ец>к ц>к'],
);
