import { ByteWriter, PostingReader } from '../../../client/src/face/format.js';
import { countBefore } from '../common/count-before.js';

/** Where the varint that begins at `start` ends. */
export function endOfVarint(bytes: Uint8Array, start: number): number {
  let at = start;
  while (bytes[at] > 127) at++;
  return at + 1;
}

/** Stands before the posting that begins at `start` and has this `id`. Past the last one, the id is infinite. */
class Cursor {
  id = 0;
  start = 0;
  private readonly reader: PostingReader;

  constructor(readonly bytes: Uint8Array) {
    this.reader = new PostingReader(bytes);
    this.advance();
  }

  /** Passes the postings below the id `end`, and gives the id of the last. */
  skipTo(end: number): number {
    let last = 0;
    for (; this.id < end; this.advance()) last = this.id;
    return last;
  }

  private advance(): void {
    this.start = this.reader.at;
    this.id = this.reader.next() ? this.reader.page : Infinity;
  }
}

/**
 * Gives `postings` with those of `added` in the place of the pages with these `ids`, which ascend. The stretches in
 * between are copied whole, but for the step that each begins with.
 */
export function patchPostings(postings: Uint8Array, ids: number[], added: Uint8Array): Uint8Array {
  const out = new ByteWriter(postings.length + added.length);
  let lastId = 0;
  function copyBelow(end: number, from: Cursor): void {
    if (from.id >= end) return;
    out.varint(from.id - lastId);
    const start = endOfVarint(from.bytes, from.start);
    lastId = from.skipTo(end);
    out.append(from.bytes, start, from.start);
  }

  const [old, fresh] = [new Cursor(postings), new Cursor(added)];
  // After a large edit, most ids are in neither list.
  const isPassed = (id: number) => id < Math.min(old.id, fresh.id);
  for (let at = 0; at < ids.length; at = countBefore(ids, isPassed)) {
    copyBelow(ids[at], old);
    old.skipTo(ids[at] + 1);
    copyBelow(ids[at] + 1, fresh);
  }
  if (old.id < Infinity) {
    out.varint(old.id - lastId);
    out.append(postings, endOfVarint(postings, old.start));
  }
  return out.view();
}
