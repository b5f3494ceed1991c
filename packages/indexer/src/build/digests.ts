/** Sums up the terms of each short prefix. */
import { ByteWriter } from '../../../client/src/format/bytes.js';
import {
  type Digest,
  digestId,
  MAX_PREFIX_SHARDS,
  postingWorth,
  SHORT_PREFIX,
} from '../../../client/src/format/digest.js';
import { type Field, isContent, TITLE } from '../../../client/src/format/manifest.js';
import { PostingReader, writeBriefPosting, writePosting } from '../../../client/src/format/postings.js';
import { fileOf, filesWithPrefix, sharedPrefix } from '../../../client/src/format/ranges.js';
import { encodeShard } from '../../../client/src/format/shard.js';
import { PART } from '../../../client/src/text/scan.js';
import { compareText } from '../collect/select.js';
import { STRIDE } from './blocks.js';
import type { KeyedTerm } from './vocabulary.js';

/** Counts stop here: they say little about so short a prefix, and small ones compress well. */
const MOST_COUNTED = 3;
const COMPLETIONS = 20;

/** The prefixes that need a digest, by the id of their file. */
export function planDigests(boundaries: string[]): Map<string, string[]> {
  const prefixes = new Set<string>();
  boundaries.forEach((boundary, i) => {
    let prefix = '';
    for (const letter of sharedPrefix(boundaries[i - 1] ?? '', boundary)) {
      prefix += letter;
      prefixes.add(prefix);
    }
  });
  const files = new Map<string, string[]>();
  for (const prefix of prefixes) {
    const span = filesWithPrefix(boundaries, prefix);
    if (span.length > MAX_PREFIX_SHARDS)
      files.set(digestId(span), [...(files.get(digestId(span)) ?? []), prefix]);
  }
  return files;
}

export class DigestMaker {
  /** For each field of each page: occurrences so far, and the first block with one. */
  private readonly counts: Uint8Array;
  private readonly blocks: Int32Array;
  private readonly worths = new Map<KeyedTerm, number>();

  constructor(
    private readonly shards: KeyedTerm[][],
    private readonly boundaries: string[],
    private readonly fields: Field[],
    pages: number,
  ) {
    this.counts = new Uint8Array(pages * fields.length);
    this.blocks = new Int32Array(pages * fields.length);
  }

  make(prefix: string): Digest {
    const span = filesWithPrefix(this.boundaries, prefix);
    const terms = span.flatMap((id) =>
      this.shards[id].filter(
        ({ spelling, key }) =>
          spelling.startsWith(prefix) && (spelling === key || fileOf(this.boundaries, spelling) === id),
      ),
    );
    const words = this.sum(terms.filter(({ level }) => level !== PART));
    const parts = this.sum(terms.filter(({ level }) => level === PART));
    const completions = terms
      .filter(({ spelling }) => spelling !== prefix)
      .map((term): Digest[3][0] => [term.text, Math.ceil(this.worths.get(term) ?? 0)])
      .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
    const own = this.shards[span[0]].filter(({ spelling, key }) => spelling === prefix || key === prefix);
    return [
      prefix,
      words,
      parts,
      completions.slice(0, COMPLETIONS),
      prefix.length > SHORT_PREFIX ? null : encodeShard(own),
    ];
  }

  private sum(terms: KeyedTerm[]): Uint8Array {
    const { counts, blocks } = this;
    const width = this.fields.length;
    const hasBlocks = this.fields.map(([name]) => isContent(name));
    const titles = new Map<number, number[]>();
    const cells: number[] = [];
    for (const term of terms) {
      let worth = 0;
      for (const posting = new PostingReader(term.postings); posting.next(); ) {
        const { page, field, count, places, brief } = posting;
        const cell = page * width + field;
        const block = !hasBlocks[field] ? 0 : brief ? places[0] : Math.floor(places[0] / STRIDE);
        if (!counts[cell]) cells.push(cell);
        if (!counts[cell] || block < blocks[cell]) blocks[cell] = block;
        counts[cell] = Math.min(MOST_COUNTED, counts[cell] + count);
        if (field === TITLE)
          titles.set(
            page,
            [...(titles.get(page) ?? []), ...places.slice(0, Math.min(count, 255))].slice(0, 255),
          );
        worth += postingWorth(field, term.level);
      }
      this.worths.set(term, worth);
    }
    const out = new ByteWriter();
    let last = 0;
    for (const cell of Int32Array.from(cells).sort()) {
      const field = cell % width;
      const page = (cell - field) / width;
      const positions = field === TITLE && [...new Set(titles.get(page))].sort((a, b) => a - b);
      if (positions) writePosting(out, page - last, field, positions.length, positions);
      else writeBriefPosting(out, page - last, field, counts[cell], blocks[cell]);
      counts[cell] = 0;
      last = page;
    }
    return out.view();
  }
}
