/** For the indexer: the text rules, which the build and the query must share. */
export { type Analyzer, createAnalyzer, plainForm, type Stem } from '../text/analyzer.js';
export { hasClitics, withoutClitics } from '../text/clitics.js';
export { isAscii } from '../text/fold.js';
export { COMPOUND_LINKS, indexLanguage, joinsWords } from '../text/language.js';
export { hasLetter, isUnspaced, type Level, MAX_WORD_LENGTH, NAME, PART, scan, WORD } from '../text/scan.js';
export { porter2 } from '../text/stemmers/porter2.js';
export { importStemmer, stemmerName } from '../text/stemmers.js';
