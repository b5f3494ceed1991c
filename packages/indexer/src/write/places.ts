/** Moves the body positions of very common terms out of the shards, to files that only phrases need. */
import { ByteWriter } from '../../../client/src/format/bytes.js';
import { BODY } from '../../../client/src/format/manifest.js';
import {
  PostingReader,
  writeBriefPosting,
  writePositions,
  writePosting,
} from '../../../client/src/format/postings.js';
import type { Term } from '../../../client/src/format/shard.js';
import { STRIDE } from '../invert/blocks.js';
import type { KeyedTerm } from '../merge/merge.js';

/** A term is made brief when that saves this many positions. */
const LEAST_SAVING = 1200;

function busiestBlock({ places, count }: PostingReader): number {
  let best = 0;
  let most = 0;
  for (let start = 0, end = 0; start < count; start = end) {
    const block = Math.floor(places[start] / STRIDE);
    while (end < count && places[end] < (block + 1) * STRIDE) end++;
    if (end - start <= most) continue;
    most = end - start;
    best = block;
  }
  return best;
}

/** Gives brief postings for the body, and writes the positions that they lose to `moved`. */
function abridge(postings: Uint8Array, out: ByteWriter, moved: ByteWriter): Uint8Array {
  const start = out.length;
  const posting = new PostingReader(postings);
  for (let last = 0; posting.next(); last = posting.page) {
    const { page, field, count, places } = posting;
    if (field === BODY) {
      writeBriefPosting(out, page - last, field, count, busiestBlock(posting));
      writePositions(moved, count, places);
    } else writePosting(out, page - last, field, count, places);
  }
  return out.view(start);
}

/** Abridges terms in place, and gives their body positions in at most `quota` groups. */
export function movePlaces(terms: KeyedTerm[], quota: number): Term[][] {
  const out = new ByteWriter();
  const common = terms.filter(({ repeats }) => repeats >= LEAST_SAVING);
  const target = common.reduce((sum, { postings }) => sum + postings.length, 0) / quota;
  const groups: Term[][] = [];
  let size = Infinity;
  for (const term of common) {
    if (size >= target && groups.length < quota) {
      groups.push([]);
      size = 0;
    }
    size += term.postings.length;
    term.places = groups.length;
    const moved = new ByteWriter();
    term.postings = abridge(term.postings, out, moved);
    groups[groups.length - 1].push({ ...term, postings: moved.view() });
  }
  return groups;
}
