import { lightStemmer } from './steps.js';

export const stemmer = lightStemmer(
  // Cases.
  [2, 'ের র কে তে ে য় য়ের য়ে'],
  // Plurals and classifiers.
  [2, 'গুলি গুলো গুলা সমূহ দ েদ রা েরা টি টা খানা'],
  // A stem may itself end like a case: "শহর" has lost its র by now, so "শহরে" must too.
  [2, 'র া ি ী'],
);
