/** Where the query's words are in a few chosen pages. */
import type { PostingReader } from '../../format/postings.js';
import { type Corpus, memberAt } from '../load/corpus.js';
import type { Word } from '../plan/clauses.js';
import type { TermMatch } from '../plan/lookup.js';
import { directoryOf, forEachRow, Row } from './directory.js';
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

export function findEvidence(corpus: Corpus, words: Word[], pages: number[], weights: Weights): Evidence[] {
  const found = new Map(pages.map((page): [number, Evidence] => [page, new Map()]));
  /** The ids of each member's pages, in the order of its postings. */
  const wanted = corpus.members.map(({ index: { table }, offset }) =>
    pages.flatMap((page) => table.ids[page - offset] ?? []).sort((a, b) => a - b),
  );

  function addMatch(word: Word, match: TermMatch): void {
    const { member, postings, moved } = match;
    const ids = wanted[memberAt(corpus, member.offset)];
    const fields = weights(member, word.field);
    const posting = member.index.readPostings(postings, moved);
    const rows = directoryOf(match);
    forEachRow(rows, ids, (row) => {
      const field = fields[rows[row + Row.Field]];
      const evidence = found.get(member.offset + member.index.table.numbers[rows[row + Row.Id]]);
      if (!field.boost || !evidence) return;
      posting.at = rows[row + Row.Start];
      if (posting.moved) posting.moved.at = rows[row + Row.MovedStart];
      posting.next();
      const occurrence = occurrenceAt(posting, match, field);
      if (!evidence.get(word)?.push(occurrence)) evidence.set(word, [occurrence]);
    });
  }
  for (const word of new Set(words)) for (const match of word.matches) addMatch(word, match);
  return [...found.values()];
}
