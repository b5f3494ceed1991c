/** Moves the body positions of very common terms out of the shards, to files that only phrases need. */
import {
  BODY,
  ByteWriter,
  hashText,
  PostingReader,
  writeBriefPosting,
} from '../../../client/src/face/format.js';
import { NAME } from '../../../client/src/face/text.js';
import type { LanguageMemory } from '../build-memory.js';
import { powerOfTwoBelow } from '../common/steps.js';
import { STRIDE } from '../invert/blocks.js';
import { endOfVarint } from '../merge/patch-postings.js';
import { type KeyedTerm, termWith } from '../merge/terms.js';

/** A term is made brief when that saves this many positions. */
const LEAST_SAVING = 1200;
/** So is one that this many pages have, if only once each: a block compresses far better than a position. */
const MANY_PAGES = 3000;

/** A name is brief from the start. */
const isCommon = ({ repeats, pages, level }: KeyedTerm) =>
  repeats >= LEAST_SAVING || (pages >= MANY_PAGES && level !== NAME);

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
  const moved = new ByteWriter(postings.length);
  const posting = new PostingReader(postings);
  for (let last = 0, start = 0; posting.next(); last = posting.page, start = posting.at) {
    const { page, field, count, at } = posting;
    if (field === BODY) {
      writeBriefPosting(out, page - last, field, count, busiestBlock(posting));
      // The positions come after two numbers.
      moved.append(postings, endOfVarint(postings, endOfVarint(postings, start)), at);
    } else out.append(postings, start, at);
  }
  return { brief: out.view().slice(), moved: moved.view().slice() };
}

/**
 * For each of at most `quota` files, where its very common terms are in the list. A term's hash says which file has
 * it, so some files may have none.
 */
export function planPlaces(terms: KeyedTerm[], quota: number): number[][] {
  const common: number[] = [];
  for (let at = 0; at < terms.length; at++) if (isCommon(terms[at])) common.push(at);
  const files = Array.from({ length: powerOfTwoBelow(Math.min(quota, common.length)) }, (): number[] => []);
  for (const at of common) files[hashText(terms[at].text) % files.length].push(at);
  return files;
}

/** Replaces a term of the list with its abridged form, and gives what places file number `file` is to hold for it. */
export function movePlaces(terms: KeyedTerm[], at: number, file: number, memory: LanguageMemory): KeyedTerm {
  const { postings } = terms[at];
  const { brief, moved } = memory.abridged.get(postings) ?? abridge(postings);
  if (memory.isKept) memory.abridged.set(postings, { brief, moved });
  terms[at] = termWith(terms[at], { places: file + 1, postings: brief });
  return termWith(terms[at], { postings: moved });
}
