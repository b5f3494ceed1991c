import { NAME, PART, widthOf } from '../../../text/scan.js';
import type { Word } from '../../plan/clauses.js';
import { PREFIX, type TermMatch } from '../../plan/lookup.js';
import { RANKING } from '../constants.js';
import type { Evidence, Occurrence } from '../occurrences.js';

/** One place in the query, such as its second word, with all that stands for it in one page. */
export interface Slot {
  idf: number;
  occurrences: Occurrence[];
}

/** `places` has the words that can stand for each place in the query: one, or several with synonyms. */
export const slotsIn = (places: Word[][], evidence: Evidence): Slot[] =>
  places.map((words) => ({
    idf: words.find(({ idf }) => idf)?.idf ?? 0,
    occurrences:
      words.length > 1 ? words.flatMap((word) => evidence.get(word) ?? []) : (evidence.get(words[0]) ?? []),
  }));

/** How fully a match says a word of a title or heading, up to 1. */
export const creditOf = ({ layer, worth, level }: TermMatch): number =>
  RANKING.credit[layer] * Math.sqrt(worth) * (level === PART ? RANKING.partCredit : 1);

/** The positions that a match covers: two for `read-only`. */
export const widthOfMatch = ({ level, layer, entry }: TermMatch): number =>
  level === NAME && layer !== PREFIX && entry ? widthOf(entry.form) : 1;

/**
 * How well a title or other name says the query: it should have all of the query, and little else. `said` is
 * the rarity of the query's words that it has, and `coverage` the share of its own words that those are.
 */
export function agreement(slots: Slot[], said: number, coverage: number): number {
  const asked = slots.reduce((sum, { idf }) => sum + idf, 0);
  return said && said * (said / asked) * Math.min(1, coverage) ** 2;
}
