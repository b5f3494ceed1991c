/** Moves the body positions of very common terms out of the shards, to files that only phrases need. */
import {
  BODY,
  ByteWriter,
  hashText,
  PostingReader,
  writeBriefPosting,
  writePositions,
  writePosting,
} from '../../../client/src/face/format.js';
import { powerOfTwoBelow } from '../common/steps.js';
import { STRIDE } from '../invert/blocks.js';
import { type KeyedTerm, termWith } from '../merge/merge.js';

/** A term is made brief when that saves this many positions. */
const LEAST_SAVING = 1200;

/** The first of the blocks that have most of a posting's positions. */
export function busiestBlock({ places, count }: PostingReader, stride = STRIDE): number {
  let best = 0;
  let most = 0;
  for (let start = 0, end = 0; start < count; start = end) {
    const block = Math.floor(places[start] / stride);
    while (end < count && places[end] < (block + 1) * stride) end++;
    if (end - start <= most) continue;
    most = end - start;
    best = block;
  }
  return best;
}

export interface Abridged {
  /** The postings, brief in the body. */
  brief: Uint8Array;
  /** The positions that they lost. */
  moved: Uint8Array;
}

function abridge(postings: Uint8Array): Abridged {
  const out = new ByteWriter();
  const moved = new ByteWriter();
  const posting = new PostingReader(postings);
  for (let last = 0; posting.next(); last = posting.page) {
    const { page, field, count, places } = posting;
    if (field === BODY) {
      writeBriefPosting(out, page - last, field, count, busiestBlock(posting));
      writePositions(moved, count, places);
    } else writePosting(out, page - last, field, count, places);
  }
  return { brief: out.view().slice(), moved: moved.view().slice() };
}

/**
 * Gives the terms with the very common ones abridged, and at most `quota` files of their positions. A term's
 * hash says which file has it, so some files may have none. `known` spares a rebuild the terms that are unchanged.
 */
export function movePlaces(given: KeyedTerm[], quota: number, known: WeakMap<Uint8Array, Abridged>) {
  const isCommon = ({ repeats }: KeyedTerm) => repeats >= LEAST_SAVING;
  const count = powerOfTwoBelow(Math.min(quota, given.filter(isCommon).length));
  const files = Array.from({ length: count }, (): KeyedTerm[] => []);
  const terms = given.map((term) => {
    if (!isCommon(term)) return term;
    const abridged = known.get(term.postings) ?? abridge(term.postings);
    known.set(term.postings, abridged);
    const file = hashText(term.text) % count;
    const places = file + 1;
    files[file].push(termWith(term, { places, postings: abridged.moved }));
    return termWith(term, { places, postings: abridged.brief });
  });
  return { terms, files };
}
