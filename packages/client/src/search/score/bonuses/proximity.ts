import { isBorrowed } from '../../../format/manifest.js';
import { NAME, PART } from '../../../text/scan.js';
import { RANKING } from '../constants.js';
import type { Occurrence } from '../occurrences.js';
import type { Slot } from './slots.js';

/** A place where two neighbouring words of the query lie near each other. */
export interface Neighbours {
  /** 1 when they are adjacent and in order. */
  nearness: number;
  position: number;
  field: Occurrence['field'];
}

/** Two neighbouring words of the query, with the lesser rarity of the two. */
export interface Pair {
  idf: number;
  places: Neighbours[];
}

/** The reverse order counts as a word further off. Parts of one word, as in `addItem`, share a position. */
function nearnessAt(gap: number, areParts: boolean): number {
  if (gap === 0) return areParts ? 1 : 0;
  return gap > 0 ? 1 / gap : 1 / (1 - gap);
}

function addNeighbours(a: Occurrence, b: Occurrence, places: Neighbours[]): void {
  const { near } = RANKING;
  const worth = Math.sqrt(a.match.worth * b.match.worth);
  const areParts = a.match.level === PART && b.match.level === PART && a.match.postings !== b.match.postings;
  for (let i = 0, from = 0; i < a.positions.length && from < b.positions.length; i++) {
    const position = a.positions[i];
    while (b.positions[from] < position - near) from++;
    let best = 0;
    for (let j = from; b.positions[j] <= position + near; j++) {
      best = Math.max(best, nearnessAt(b.positions[j] - position, areParts));
    }
    if (best) places.push({ nearness: best * worth, position, field: a.field });
  }
}

export function findPairs(slots: Slot[]): Pair[] {
  if (slots.length < 2) return [];
  // The words of a dotted name have positions of their own, and borrowed names lie side by side by chance.
  const placed = slots
    .slice(0, RANKING.nearWords)
    .map(({ occurrences }) =>
      occurrences.filter(({ match, field }) => match.level !== NAME && !isBorrowed(field.name)),
    );
  return placed.slice(1).map((seconds, i) => {
    const places: Neighbours[] = [];
    for (const a of placed[i])
      for (const b of seconds) if (a.field.run === b.field.run) addNeighbours(a, b, places);
    return { idf: Math.min(slots[i].idf, slots[i + 1].idf), places };
  });
}

export function proximityBonus(pairs: Pair[]): number {
  let bonus = 0;
  for (const { idf, places } of pairs) {
    const frequency = places.reduce((sum, { nearness, field }) => sum + nearness * nearness * field.boost, 0);
    bonus += (idf * 2 * frequency) / (frequency + 1);
  }
  return RANKING.proximity * bonus;
}
