import { stemmer as snowball } from '@orama/stemmers/dutch';
import { fold } from '../fold.js';
import { cut, inSteps, repeated } from './steps.js';

/** Snowball leaves apart garage and garages, huis and huizen, brief and brieven, toets and toetsen. */
export const stemmer = inSteps(
  fold,
  cut(3, 'es>e ieen>ie ens>en eert>eren'),
  cut(2, 'eeen>ee'),
  repeated(3, snowball),
  cut(2, 'z>s v>f bb>b ff>f gg>g ll>l mm>m nn>n pp>p rr>r ss>s'),
  cut(3, 'as>a os>o us>u ie>i'),
);
