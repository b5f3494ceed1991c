/** Finds a page's names, such as its headings and the texts of links to it, that say what the query says. */
import { isBorrowed, LINK_TEXT, OTHER_FORMS, PAGE_PATH } from '../../../format/manifest.js';
import { RANKING } from '../constants.js';
import type { FieldWeight } from '../weights.js';
import { agreement, creditOf, type Slot, widthOfMatch } from './slots.js';

export interface NameMatch {
  field: FieldWeight;
  /** The block of the section that it names, or none if it names the whole page. */
  block?: number;
  value: number;
}

interface Hit {
  position: number;
  /** Of the name that it is in. */
  length: number;
  slot: number;
  credit: number;
  width: number;
}

function hitsByField(slots: Slot[]): Map<FieldWeight, Hit[]> {
  const byField = new Map<FieldWeight, Hit[]>();
  slots.forEach(({ occurrences }, slot) => {
    for (const { match, field, positions, lengths } of occurrences) {
      // The title has a bonus of its own.
      if (!lengths.length || field.name === 'title') continue;
      const hits = byField.get(field) ?? [];
      byField.set(field, hits);
      const credit = creditOf(match);
      const width = widthOfMatch(match);
      lengths.forEach((length, i) => {
        hits.push({ position: positions[i], length, slot, credit, width });
      });
    }
  });
  return byField;
}

/** `hits` are those of one name, in the order of their positions. */
function agreementOf(slots: Slot[], hits: Hit[]): number {
  const bySlot: number[] = [];
  const byPosition: number[] = [];
  for (const { position, slot, credit, width } of hits) {
    bySlot[slot] = Math.max(bySlot[slot] ?? 0, credit);
    const start = position - hits[0].position;
    for (let at = start; at < start + width; at++) byPosition[at] = Math.max(byPosition[at] ?? 0, credit);
  }
  const said = bySlot.reduce((sum, credit, slot) => sum + slots[slot].idf * credit, 0);
  return agreement(slots, said, byPosition.reduce((a, b) => a + b) / hits[0].length);
}

/**
 * The index has no list of a page's names, only the length of the one that each word is in. Words of the query
 * that report the same length, and lie within that length of each other, are taken to be in one name.
 */
export function matchNames(slots: Slot[], stride: number): NameMatch[] {
  const names: NameMatch[] = [];
  for (const [field, hits] of hitsByField(slots)) {
    hits.sort((a, b) => a.position - b.position);
    for (let start = 0, end = 0; start < hits.length; start = end) {
      const { position, length } = hits[start];
      do end++;
      while (hits[end]?.length === length && hits[end].position < position + length);
      const block = Math.floor(position / stride) - (isBorrowed(field.name) ? 1 : 0);
      names.push({
        field,
        block: block < 0 ? undefined : block,
        value: agreementOf(slots, hits.slice(start, end)),
      });
    }
  }
  return names;
}

/** A site that changes a field's boost changes its bonus in step. */
const emphasisOf = ({ name, boost }: FieldWeight) => boost / RANKING.boosts[name];

const bestIn = (names: NameMatch[], fieldName: string) =>
  names.reduce(
    (best, { field, value }) => (field.name === fieldName ? Math.max(best, value * emphasisOf(field)) : best),
    0,
  );

/** For the page's best heading. A defined term gets none: tables define so many that it misleads. */
export const headingBonus = (names: NameMatch[]): number =>
  RANKING.headingCoverage * bestIn(names, 'headings');

export const pathBonus = (names: NameMatch[]): number => RANKING.pathCoverage * bestIn(names, PAGE_PATH);

/** For the texts of links to the page. One that many pages use is stored several times, and each adds less. */
export function linkBonus(names: NameMatch[]): number {
  const values = names
    .filter(({ field }) => field.name === LINK_TEXT || field.name === OTHER_FORMS)
    .map(({ field, value }) => value * emphasisOf(field))
    .sort((a, b) => b - a);
  return RANKING.linkCoverage * values.reduce((sum, value, i) => sum + value * RANKING.furtherLink ** i, 0);
}
