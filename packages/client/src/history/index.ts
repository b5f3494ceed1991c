export { createHistory } from './history.js';
export type { FrecencyWeights, HistoryEntry, HistoryOptions, SearchHistory } from './types.js';
