import { stemmer as romanised } from '@orama/stemmers/sanskrit';
import { lightStemmer } from './steps.js';

/** The cases of stems in a, ā, i, ī and u. */
const devanagari = lightStemmer([
  2,
  `ः म् ौ ाः ान् ेन ेण ाभ्याम् ैः ाय ेभ्यः ात् स्य योः ानाम् ाणाम् े ेषु ानि ाणि ा ाम् या ाभिः ायै ाभ्यः ायाः ायाम् ासु
  ि िः िम् ी ीम् यः ीन् िना िभिः ेः ीनाम् िषु ्यः ्या ्याः ्याम् ीभिः ीषु ु ुः ुम् ून् ुना ुणा ुभिः ोः ूनाम् ूणाम् ुषु`,
]);

export const stemmer = (word: string): string => (/\p{sc=Deva}/u.test(word) ? devanagari : romanised)(word);
