/** A piece is the postings of one batch. Pieces cover ranges of page ids, so a term's postings join end to end. */
import {
  ByteReader,
  ByteWriter,
  type Field,
  PostingReader,
  writeBriefPosting,
  writePosting,
} from '../../../client/src/face/format.js';
import { END, FACTS, type Inverted, LAST_PAGE, PAGES, REPEATS, WORTH } from '../invert/inverter.js';

/** `terms` has the merger's number for each of the batch's terms. */
export type Postings = Omit<Inverted, 'terms'> & { terms: Int32Array };

/** Puts postings away, and gives a function that fetches them. Those from disk are valid only until the next fetch. */
export type Store = (postings: Postings) => () => Postings;

export interface Piece {
  fetch(): Postings;
  /** Of its pages. */
  ids: number[];
  /** The batch's fields, and the numbers by which its postings now name them. */
  fields: Field[];
  fieldNumbers: number[];
}

/** Makes the postings name the piece's fields by these numbers. Gives whether that changed any. */
export function renumberFields(piece: Piece, numbers: number[], store: Store): boolean {
  if (numbers.every((number, own) => number === piece.fieldNumbers[own])) return false;
  const renamed = new Map(piece.fieldNumbers.map((old, own) => [old, numbers[own]]));
  const { terms, facts, postings } = piece.fetch();
  const out = new ByteWriter();
  for (let at = 0, start = 0; at < facts.length; at += FACTS) {
    const posting = new PostingReader(postings.subarray(start, facts[at + END]));
    for (let last = 0; posting.next(); last = posting.page) {
      const { page, count, places, brief } = posting;
      const field = renamed.get(posting.field) as number;
      if (brief) writeBriefPosting(out, page - last, field, count, places[0]);
      else writePosting(out, page - last, field, count, places);
    }
    start = facts[at + END];
    facts[at + END] = out.length;
  }
  piece.fetch = store({ terms, facts, postings: out.view() });
  piece.fieldNumbers = numbers;
  return true;
}

/** The postings of some pieces, by the term's number: a run for each piece that has it. */
export function postingsByTerm(pieces: Piece[]): Map<number, Uint8Array[]> {
  const byTerm = new Map<number, Uint8Array[]>();
  for (const piece of pieces) {
    const { terms, facts, postings } = piece.fetch();
    for (let i = 0, start = 0; i < terms.length; start = facts[i++ * FACTS + END]) {
      const run = postings.subarray(start, facts[i * FACTS + END]);
      if (!byTerm.get(terms[i])?.push(run)) byTerm.set(terms[i], [run]);
    }
  }
  return byTerm;
}

function isSameRun(a: Uint8Array, b: Uint8Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

/** The terms whose postings are not the same in both. An edit changes few of its batch's terms. */
export function changedTerms(before: Map<number, Uint8Array[]>, after: Map<number, Uint8Array[]>): number[] {
  const changed = [...before.keys()].filter((term) => !after.has(term));
  after.forEach((runs, term) => {
    const old = before.get(term);
    if (old?.length !== runs.length || !runs.every((run, i) => isSameRun(run, old[i]))) changed.push(term);
  });
  return changed;
}

export interface Joined {
  postings: Uint8Array;
  pages: number;
  repeats: number;
  worth: number;
}

/** Where each wanted term's postings will start, with room for all its pieces. */
function makeRoom(pieces: Piece[], isWanted: Uint8Array): Uint32Array {
  const starts = new Uint32Array(isWanted.length + 1);
  for (const piece of pieces) {
    const { terms, facts } = piece.fetch();
    for (let i = 0, start = 0; i < terms.length; start = facts[i++ * FACTS + END]) {
      if (isWanted[terms[i]]) starts[terms[i] + 1] += facts[i * FACTS + END] - start;
    }
  }
  for (let term = 1; term < starts.length; term++) starts[term] += starts[term - 1];
  return starts;
}

/** Joins the postings of the terms that are wanted, by number, in one buffer. Gives a function to read them by. */
export function joinPieces(pieces: Piece[], isWanted: Uint8Array): (term: number) => Joined {
  const starts = makeRoom(pieces, isWanted);
  const all = new Uint8Array(starts[isWanted.length]);
  const ends = starts.slice();
  const totals = new Int32Array(isWanted.length * FACTS);

  function append({ terms, facts, postings }: Postings): void {
    const reader = new ByteReader(postings);
    for (let i = 0; i < terms.length; reader.at = facts[i++ * FACTS + END]) {
      if (!isWanted[terms[i]]) continue;
      const own = i * FACTS;
      const total = terms[i] * FACTS;
      let to = ends[terms[i]];
      // A piece's first id is written whole. It becomes a step from the last piece's, which is never longer.
      let step = reader.varint() - totals[total + LAST_PAGE];
      for (; step > 127; step >>>= 7) all[to++] = step | 128;
      all[to++] = step;
      for (let from = reader.at, end = facts[own + END]; from < end; ) all[to++] = postings[from++];
      ends[terms[i]] = to;
      totals[total + LAST_PAGE] = facts[own + LAST_PAGE];
      totals[total + PAGES] += facts[own + PAGES];
      totals[total + REPEATS] += facts[own + REPEATS];
      totals[total + WORTH] += facts[own + WORTH];
    }
  }
  for (const piece of pieces) append(piece.fetch());
  return (term) => ({
    postings: all.subarray(starts[term], ends[term]),
    pages: totals[term * FACTS + PAGES],
    repeats: totals[term * FACTS + REPEATS],
    worth: totals[term * FACTS + WORTH],
  });
}
