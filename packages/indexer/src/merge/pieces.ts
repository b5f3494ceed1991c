/** A piece is the postings of one batch. Pieces cover ranges of page ids, so a term's postings join end to end. */
import { deserialize, serialize } from 'node:v8';
import { ByteReader, ByteWriter } from '../../../client/src/face/format.js';
import type { UsedFields } from '../invert/fields.js';
import { END, FACTS, type Inverted, LAST_PAGE, PAGES, REPEATS, WORTH } from '../invert/inverter.js';
import type { Spool } from '../sources/collect/spool.js';
import { writeRenumbered } from './field-numbers.js';

/** `terms` has the merger's number for each of the batch's terms. */
export type Postings = Pick<Inverted, 'postings' | 'facts'> & { terms: Int32Array };

/** Puts postings away, and gives a function that fetches them. Those from disk are valid only until the next fetch. */
export type Store = (postings: Postings) => () => Postings;

export const inMemory: Store = (postings) => () => postings;

/** All fetches share a buffer, since one for each would be freed too late to keep memory down. */
export function onDisk(spool: Spool): Store {
  let buffer = new Uint8Array(0);
  return (postings) => {
    const place = spool.putOnDisk(serialize(postings));
    const { length } = place;
    return () => {
      if (buffer.length < length) buffer = new Uint8Array(2 * length);
      return deserialize(spool.get(place, buffer.subarray(0, length)));
    };
  };
}

/** Its fields are the batch's own list. */
export interface Piece extends UsedFields {
  fetch(): Postings;
}

/** Makes the postings name the piece's fields by these numbers. */
export function renumberFields(piece: Piece, numbers: number[], store: Store): void {
  if (numbers.every((number, own) => number === own)) return;
  const { terms, facts, postings } = piece.fetch();
  const out = new ByteWriter();
  for (let at = 0, start = 0; at < facts.length; at += FACTS) {
    writeRenumbered(out, postings.subarray(start, facts[at + END]), numbers);
    start = facts[at + END];
    facts[at + END] = out.length;
  }
  piece.fetch = store({ terms, facts, postings: out.view() });
}

export interface Joined {
  postings: Uint8Array;
  pages: number;
  repeats: number;
  worth: number;
}

/** Where each term's postings will start, with room for all its pieces. */
function makeRoom(pieces: Piece[], count: number): Uint32Array {
  const starts = new Uint32Array(count + 1);
  for (const piece of pieces) {
    const { terms, facts } = piece.fetch();
    for (let i = 0, start = 0; i < terms.length; start = facts[i++ * FACTS + END]) {
      starts[terms[i] + 1] += facts[i * FACTS + END] - start;
    }
  }
  for (let term = 1; term < starts.length; term++) starts[term] += starts[term - 1];
  return starts;
}

/** Joins the postings of `count` terms in one buffer. Gives a function to read them by a term's number. */
export function joinPieces(pieces: Piece[], count: number): (term: number) => Joined {
  const starts = makeRoom(pieces, count);
  const all = new Uint8Array(starts[count]);
  const ends = starts.slice();
  const totals = new Int32Array(count * FACTS);

  function append({ terms, facts, postings }: Postings): void {
    const reader = new ByteReader(postings);
    for (let i = 0; i < terms.length; reader.at = facts[i++ * FACTS + END]) {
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
