/**
 * A term's postings, in the order of their pages' ids. Each says where the term is in one field of one page, as varints:
 *
 *     id − the id before
 *     (count − 1) × 16 + brief × 8 + min(field, 7)
 *     field − 7                    only from field 7 on
 *     places                       `count` positions, each less the one before; or if brief, one block
 *
 * The page of id 5, with the term at body positions 3 and 10, and at title position 0:  5 16 3 7  0 1 0.
 */
import { ByteReader, type ByteWriter } from './bytes.js';

/** A cursor: `next` moves it, and the fields then describe the posting that it is on. */
export class PostingReader extends ByteReader {
  /** The page's number, or its id if the cursor was given no `numbers`. */
  page = 0;
  field = 0;
  count = 0;
  /** The posting names its best block in `places[0]`, and has no positions. */
  brief = false;
  /** Reused: only the first `count` are this posting's. */
  readonly places: number[] = [];
  private id = 0;
  readonly moved?: ByteReader;

  /** `moved` has the positions of the brief postings, one's after another's, which are then read in full. */
  constructor(
    bytes: Uint8Array,
    moved?: Uint8Array,
    private readonly numbers?: Int32Array,
  ) {
    super(bytes);
    this.moved = moved && new ByteReader(moved);
  }

  next(): boolean {
    if (this.done) return false;
    this.id += this.varint();
    this.page = this.numbers ? this.numbers[this.id] : this.id;
    const code = this.varint();
    this.field = (code & 7) === 7 ? 7 + this.varint() : code & 7;
    this.brief = (code & 8) > 0;
    this.count = (code >> 4) + 1;
    let source: ByteReader = this;
    if (this.brief && this.moved) {
      this.varint();
      this.brief = false;
      source = this.moved;
    }
    for (let i = 0, place = 0; i < (this.brief ? 1 : this.count); i++) {
      place += source.varint();
      this.places[i] = place;
    }
    return true;
  }
}

function writeHead(out: ByteWriter, pageStep: number, field: number, count: number, brief: number): void {
  out.varint(pageStep);
  out.varint((count - 1) * 16 + brief * 8 + Math.min(field, 7));
  if (field >= 7) out.varint(field - 7);
}

/** Writes `count` ascending positions from `positions[start]` on. */
export function writePosting(
  out: ByteWriter,
  pageStep: number,
  field: number,
  count: number,
  positions: ArrayLike<number>,
  start = 0,
): void {
  writeHead(out, pageStep, field, count, 0);
  for (let i = start, last = 0; i < start + count; last = positions[i++]) out.varint(positions[i] - last);
}

export function writeBriefPosting(
  out: ByteWriter,
  pageStep: number,
  field: number,
  count: number,
  block: number,
): void {
  writeHead(out, pageStep, field, count, 1);
  out.varint(block);
}
