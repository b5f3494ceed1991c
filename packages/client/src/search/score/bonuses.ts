/** What positions add to a page's score: a title that the query covers, and words near each other. */
import { NAME, PART, widthOf } from '../../text/scan.js';
import type { Member } from '../load/corpus.js';
import type { Word } from '../plan/clauses.js';
import { PREFIX } from '../plan/lookup.js';
import { RANKING } from './constants.js';
import type { Evidence, Occurrence } from './occurrences.js';

/** The query's clauses in order, each as the words that can stand for it. */
export type Slots = Word[][];

const idfOf = (slot: Word[]) => slot.find(({ idf }) => idf)?.idf ?? 0;
const occurrencesOf = (slot: Word[], evidence: Evidence) =>
  slot.length === 1 ? (evidence.get(slot[0]) ?? []) : slot.flatMap((word) => evidence.get(word) ?? []);

export function titleBonus(slots: Slots, evidence: Evidence, member: Member, page: number): number {
  const { titleLengths, titleStarts } = member.index.table;
  const credits: number[] = [];
  let boost = 0;
  let inTitle = 0;
  let all = 0;
  for (const slot of slots) {
    let best = 0;
    for (const { match, field, positions } of occurrencesOf(slot, evidence)) {
      if (field.name !== 'title') continue;
      boost = field.boost;
      const credit =
        RANKING.titleCredit[match.layer] * Math.sqrt(match.worth) * (match.level === PART ? 0.5 : 1);
      const isWholeName = match.level === NAME && match.layer !== PREFIX;
      const width = isWholeName && match.entry ? widthOf(match.entry.form) : 1;
      for (const position of positions) {
        for (let at = position; at < position + width; at++) credits[at] = Math.max(credits[at] ?? 0, credit);
      }
      best = Math.max(best, credit);
    }
    inTitle += best * idfOf(slot);
    all += idfOf(slot);
  }
  if (!inTitle) return 0;
  const start = titleStarts[page - member.offset];
  const length = titleLengths[page - member.offset];
  const covered = (from: number) =>
    credits.slice(from, length).reduce((sum, credit) => sum + credit, 0) / (length - from);
  const coverage = Math.max(covered(0), covered(start));
  return RANKING.titleCoverage * (boost / RANKING.boosts.title) * inTitle * (inTitle / all) * coverage ** 2;
}

/** Calls `found` for each place where `second` is near `first`, with a nearness of up to 1. */
export function eachNeighbour(
  first: Occurrence[],
  second: Occurrence[],
  found: (nearness: number, position: number, occurrence: Occurrence) => void,
): void {
  const { near } = RANKING;
  for (const a of first) {
    if (!a.positions.length || a.match.level === NAME) continue;
    for (const b of second) {
      if (a.field.run !== b.field.run || b.match.level === NAME) continue;
      const worth = Math.sqrt(a.match.worth * b.match.worth);
      const areParts =
        a.match.level === PART && b.match.level === PART && a.match.postings !== b.match.postings;
      for (let i = 0, from = 0; i < a.positions.length && from < b.positions.length; i++) {
        const position = a.positions[i];
        while (b.positions[from] < position - near) from++;
        let best = 0;
        for (let j = from; b.positions[j] <= position + near; j++) {
          const gap = b.positions[j] - position;
          // The reverse order counts as a word further off. Parts of one word share a position.
          best = Math.max(best, gap > 0 ? 1 / gap : gap < 0 ? 1 / (1 - gap) : +areParts);
        }
        if (best) found(best * worth, position, a);
      }
    }
  }
}

/** The pairs of neighbouring slots that a page has, each with the lesser rarity of the two. */
export function pairsOf(slots: Slots, evidence: Evidence): [Occurrence[], Occurrence[], number][] {
  const held = slots
    .slice(0, RANKING.nearWords)
    .map((slot) => ({ idf: idfOf(slot), occurrences: occurrencesOf(slot, evidence) }));
  return held
    .slice(1)
    .map((second, i) => [held[i].occurrences, second.occurrences, Math.min(held[i].idf, second.idf)]);
}

export function proximityBonus(slots: Slots, evidence: Evidence): number {
  let bonus = 0;
  for (const [first, second, idf] of pairsOf(slots, evidence)) {
    let frequency = 0;
    eachNeighbour(first, second, (nearness, _, { field }) => {
      frequency += nearness * nearness * field.boost;
    });
    bonus += (idf * 2 * frequency) / (frequency + 1);
  }
  return RANKING.proximity * bonus;
}

/** The page's blocks that show the query best, the best first. */
export function bestBlocks(slots: Slots, evidence: Evidence, stride: number): number[] {
  const scores = new Map<number, number>();
  const add = (best: Map<number, number>, idf: number) => {
    for (const [block, value] of best) scores.set(block, (scores.get(block) ?? 0) + idf * value);
  };
  const raise = (best: Map<number, number>, block: number, value: number) =>
    best.set(block, Math.max(best.get(block) ?? 0, value));
  let isAllInTitle = true;
  for (const slot of slots) {
    const best = new Map<number, number>();
    const occurrences = occurrencesOf(slot, evidence);
    isAllInTitle &&= occurrences.some(({ field, match }) => field.name === 'title' && match.level !== PART);
    for (const { match, field, positions, block } of occurrences) {
      if (field.run) continue;
      const value = (match.worth * Math.sqrt(field.boost)) / (1 + match.layer / 4);
      if (block !== undefined) raise(best, block, value);
      for (const position of positions) raise(best, Math.floor(position / stride), value);
    }
    add(best, idfOf(slot));
  }
  for (const [first, second, idf] of pairsOf(slots, evidence)) {
    const best = new Map<number, number>();
    eachNeighbour(first, second, (nearness, position, { field }) => {
      if (!field.run) raise(best, Math.floor(position / stride), 2 * nearness);
    });
    add(best, idf);
  }
  const ranked = [...scores].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  const blocks = ranked
    .filter(([, score]) => score >= ranked[0][1] * RANKING.sectionShare)
    .map(([block]) => block);
  // A page that is named for the query is best introduced by its opening.
  return [...new Set(isAllInTitle || !blocks.length ? [0, ...blocks] : blocks)].slice(0, 3);
}
