/** Where the query's words are in a few chosen pages. */
import type { PostingReader } from '../../format/postings.js';
import type { Word } from '../plan/clauses.js';
import type { TermMatch } from '../plan/lookup.js';
import { directoryOf, Row } from './directory.js';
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

function occurrenceAt(
  { brief, places, count }: PostingReader,
  match: TermMatch,
  field: FieldWeight,
): Occurrence {
  const { scale } = field;
  const positions = places.slice(0, brief ? 0 : count);
  const lengths: number[] = [];
  for (let i = 0; scale > 1 && i < positions.length; i++) {
    lengths.push(places[i] % scale);
    positions[i] = (places[i] / scale) | 0;
  }
  return { match, field, positions, lengths, block: brief ? places[0] : undefined };
}

export function findEvidence(words: Word[], pages: number[], size: number, weights: Weights): Evidence[] {
  const found = pages.map((): Evidence => new Map());
  const slots = new Int32Array(size);
  pages.forEach((page, i) => {
    slots[page] = i + 1;
  });

  function addMatch(word: Word, match: TermMatch): void {
    const { member, postings, moved } = match;
    const { numbers } = member.index.table;
    const fields = weights(member, word.field);
    const posting = member.index.readPostings(postings, moved);
    const rows = directoryOf(match);
    for (let row = 0; row < rows.length; row += Row.Size) {
      const slot = slots[member.offset + numbers[rows[row + Row.Id]]];
      if (!slot) continue;
      const field = fields[rows[row + Row.Field]];
      if (!field.boost) continue;
      posting.at = rows[row + Row.Start];
      if (posting.moved) posting.moved.at = rows[row + Row.MovedStart];
      posting.next();
      const [evidence, occurrence] = [found[slot - 1], occurrenceAt(posting, match, field)];
      if (!evidence.get(word)?.push(occurrence)) evidence.set(word, [occurrence]);
    }
  }
  for (const word of new Set(words)) for (const match of word.matches) addMatch(word, match);
  return found;
}
