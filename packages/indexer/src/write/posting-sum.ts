import {
  ByteWriter,
  type Field,
  isContent,
  LENGTHS,
  PostingReader,
  TITLE,
  writeBriefPosting,
  writePosting,
} from '../../../client/src/face/format.js';
import { STRIDE } from '../invert/blocks.js';
import { busiestBlock } from './places.js';

/**
 * Makes the postings of many terms into those of one, as `format/digest.ts` describes. It works by cell, which is one
 * field of one page. A term gives the same whether or not it is abridged.
 */
export class PostingSum {
  /** By cell: 1 + its block, or 0 if it has no posting. */
  private readonly blocks: Int32Array;
  private readonly used: Int32Array;
  private length = 0;
  /** By page, a bit for each position that a title has matched. Later ones are not told apart. */
  private readonly titles: Int32Array;
  private readonly titleMeasures: Uint8Array;
  /** By field, how far its stored positions go up in a block, or 0 if it has no blocks. */
  private readonly strides: number[];

  /** All page ids are below `pages`. */
  constructor(fields: Field[], pages: number) {
    this.strides = fields.map(([name, , isMeasured]) =>
      isContent(name) ? STRIDE * (isMeasured ? LENGTHS : 1) : 0,
    );
    this.blocks = new Int32Array(pages * fields.length);
    this.used = new Int32Array(pages * fields.length);
    this.titles = new Int32Array(pages);
    this.titleMeasures = new Uint8Array(pages);
  }

  add(postings: Uint8Array): void {
    const { blocks, strides, titles } = this;
    for (const posting = new PostingReader(postings); posting.next(); ) {
      const { page, field, count, places, brief } = posting;
      const cell = page * strides.length + field;
      const block = !strides[field] ? 0 : brief ? places[0] : busiestBlock(posting, strides[field]);
      if (!blocks[cell]) this.used[this.length++] = cell;
      if (!blocks[cell] || block < blocks[cell]) blocks[cell] = block + 1;
      if (field !== TITLE) continue;
      for (let i = 0; i < count; i++) titles[page] |= 1 << Math.min(Math.floor(places[i] / LENGTHS), 31);
      this.titleMeasures[page] = places[0] % LENGTHS;
    }
  }

  /** Gives the sum as postings, and starts afresh. But for titles, it leaves out the cells that `other` has. */
  take(other?: PostingSum): Uint8Array {
    const { blocks, titles } = this;
    const width = this.strides.length;
    const cells = this.used.subarray(0, this.length).sort();
    const out = new ByteWriter();
    const positions: number[] = [];
    for (let i = 0, last = 0; i < cells.length; i++) {
      const cell = cells[i];
      const field = cell % width;
      const page = (cell - field) / width;
      const block = blocks[cell] - 1;
      blocks[cell] = 0;
      if (field === TITLE) {
        let count = 0;
        for (let at = 0; titles[page]; at++, titles[page] >>>= 1)
          if (titles[page] & 1) positions[count++] = at * LENGTHS + this.titleMeasures[page];
        writePosting(out, page - last, field, count, positions);
      } else if (other?.blocks[cell]) continue;
      else writeBriefPosting(out, page - last, field, 1, block);
      last = page;
    }
    this.length = 0;
    return out.view();
  }
}
