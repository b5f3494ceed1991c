/** Where the query's words are in a few chosen pages. */
import type { PostingReader } from '../../format/postings.js';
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

/** For each page in a term's postings, `ENTRY` numbers: the page, and its offsets in the postings and moved positions. */
type Directory = Int32Array;
const ENTRY = 3;

/** Each keystroke wants a few pages of the same terms. A directory lasts as long as its term's file is cached. */
const directories = new WeakMap<Uint8Array, Directory>();

function listPages({ member, postings, moved }: TermMatch): Directory {
  const entries: number[] = [];
  const posting = member.index.readPostings(postings, moved);
  for (let last = -1, at = 0, movedAt = 0; posting.next(); last = posting.page) {
    if (posting.page !== last) entries.push(posting.page, at, movedAt);
    at = posting.at;
    movedAt = posting.moved?.at ?? 0;
  }
  return new Int32Array(entries);
}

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
    const directory = directories.get(moved ?? postings) ?? listPages(match);
    directories.set(moved ?? postings, directory);
    const fields = weights(member, word.field);
    const posting = member.index.readPostings(postings, moved);
    for (let i = 0; i < directory.length; i += ENTRY) {
      const slot = slots[member.offset + directory[i]];
      if (!slot) continue;
      const evidence = found[slot - 1];
      const end = directory[i + ENTRY + 1] ?? postings.length;
      posting.at = directory[i + 1];
      if (posting.moved) posting.moved.at = directory[i + 2];
      while (posting.at < end && posting.next()) {
        const field = fields[posting.field];
        if (!field.boost) continue;
        const occurrence = occurrenceAt(posting, match, field);
        if (!evidence.get(word)?.push(occurrence)) evidence.set(word, [occurrence]);
      }
    }
  }
  for (const word of new Set(words)) for (const match of word.matches) addMatch(word, match);
  return found;
}
