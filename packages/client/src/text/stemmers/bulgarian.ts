import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // The definite article.
  [3, 'ът ят та то те'],
  // Number and gender.
  [3, 'а я о е и й ия ие ии ий ове еве ища ци>к'],
  // A stem may itself end like an article: "карта" has lost its -та by now, so "картата" must too.
  [3, 'т'],
  [3, 'а я о е и'],
  // Verbs and their nouns.
  [4, 'ан ам аш ах ал ай ащ'],
  // A vowel that drops out before an ending: свободен, свободна; театър, театри.
  [3, 'ен>н ър>р ък>к ъл>л ъм>м ъв>в ец>к ц>к'],
);
