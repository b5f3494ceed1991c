import { STABILITIES } from './access-rank.js';
import { openHistory } from './history.js';
import type { HistoryOptions, SearchHistory } from './types.js';

export type { FrecencyWeights, HistoryEntry, HistoryOptions, PredictedPage, SearchHistory } from './types.js';

function refuse(name: string, expected: string, value: unknown): never {
  throw new RangeError(`"${name}" must be ${expected}, not ${value}`);
}

/** Opens the history that this visitor has on this site. It never leaves the device. */
export function createHistory(options: HistoryOptions = {}): SearchHistory {
  const { maxVisits = 0, stability = 'medium', weights = {} } = options;
  if (!Object.hasOwn(STABILITIES, stability)) refuse('stability', 'low, medium or high', stability);
  if (!Number.isInteger(maxVisits) || maxVisits < 0) refuse('maxVisits', 'a whole number from 0', maxVisits);
  for (const [name, weight = 0] of Object.entries(weights)) {
    if (!Number.isFinite(weight) || weight < 0) refuse(name, 'a number from 0', weight);
  }
  return openHistory(options);
}
