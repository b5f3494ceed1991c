import { stemmer as snowball } from '@orama/stemmers/portuguese';
import { cut, inSteps } from './steps.js';

/** Snowball leaves apart the plurals that change a letter, so it is given the singular: imagens, botões, animais. */
export const stemmer = inSteps(
  cut(1, 'ns>m ões>ão ães>ão éis>el óis>ol veis>vel'),
  cut(2, 'ais>al uis>ul ares>ar eres>er ores>or as>a es>e os>o us>u és>é ãs>ã ks>k ts>t'),
  snowball,
  // The rest: funil and funis, lei and leis.
  cut(2, 'is>i'),
  cut(3, 'il qu>c'),
);
