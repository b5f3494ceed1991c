import { STABILITIES } from './access-rank.js';
import { openHistory } from './history.js';
import type { HistoryOptions, SearchHistory } from './types.js';

export type { FrecencyWeights, HistoryEntry, HistoryOptions, SearchHistory } from './types.js';

/** Opens the history that this visitor has on this site. It never leaves the device. */
export function createHistory(options: HistoryOptions = {}): SearchHistory {
  const { maxVisits = 0, stability = 'medium', weights = {} } = options;
  if (!Object.hasOwn(STABILITIES, stability)) {
    throw new RangeError(`"stability" must be low, medium or high, not "${stability}".`);
  }
  if (!Number.isInteger(maxVisits) || maxVisits < 0) {
    throw new RangeError(`"maxVisits" must be a whole number from 0, not ${maxVisits}.`);
  }
  for (const [name, weight = 0] of Object.entries(weights)) {
    if (!(Number.isFinite(weight) && weight >= 0))
      throw new RangeError(`The weight "${name}" must be 0 or more, not ${weight}.`);
  }
  return openHistory(options);
}
