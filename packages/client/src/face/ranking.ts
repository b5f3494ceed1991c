/** For the indexer: the parts of ranking that the build applies. */
export { SIGNALS, SURVEY } from '../search/score/constants.js';
export type { Signals } from '../search/types.js';
