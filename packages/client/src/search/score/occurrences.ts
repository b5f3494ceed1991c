/** Where the query's words are in a few chosen pages. */
import type { Word } from '../plan/clauses.js';
import type { TermMatch } from '../plan/lookup.js';
import type { FieldWeight, Weights } from './weights.js';

export interface Occurrence {
  match: TermMatch;
  field: FieldWeight;
  /** Ascending; none for a brief posting. */
  positions: number[];
  /** In a field of names, such as the headings: the length of the name at each position. */
  lengths: number[];
  /** A brief posting's best block. */
  block?: number;
}

export type Evidence = Map<Word, Occurrence[]>;

export function findEvidence(words: Word[], pages: number[], size: number, weights: Weights): Evidence[] {
  const found = pages.map((): Evidence => new Map());
  const slots = new Int32Array(size);
  pages.forEach((page, i) => {
    slots[page] = i + 1;
  });
  for (const word of new Set(words)) {
    for (const match of word.matches) {
      const fields = weights(match.member, word.field);
      for (const posting = match.member.index.readPostings(match.postings, match.moved); posting.next(); ) {
        const slot = slots[match.member.offset + posting.page];
        const field = fields[posting.field];
        if (!slot || !field.boost) continue;
        const { brief, places, count } = posting;
        const stored = places.slice(0, brief ? 0 : count);
        const { scale } = field;
        const occurrence = {
          match,
          field,
          positions: scale > 1 ? stored.map((place) => Math.floor(place / scale)) : stored,
          lengths: scale > 1 ? stored.map((place) => place % scale) : [],
          block: brief ? places[0] : undefined,
        };
        const list = found[slot - 1].get(word);
        if (list) list.push(occurrence);
        else found[slot - 1].set(word, [occurrence]);
      }
    }
  }
  return found;
}
