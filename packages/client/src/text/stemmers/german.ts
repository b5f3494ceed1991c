import { stemmer as snowball } from '@orama/stemmers/german';
import { cut, inSteps } from './steps.js';

export const stemmer = inSteps(
  // Feminine nouns meet the masculine: Lehrerinnen, Lehrer.
  cut(3, 'erin>er erinnen>er'),
  snowball,
  // Snowball leaves apart Auto and Autos, Regel and Regeln, Studentin and Studentinnen.
  cut(3, 'as>a is>i os>o us>u ys>y eln>el nn>n'),
  // And sortieren, sortiert and Sortierung.
  cut(3, 'ier>i iert>i'),
);
