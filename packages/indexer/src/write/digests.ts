/** Sums up the terms of each short prefix. */
import {
  ByteWriter,
  type Digest,
  digestId,
  encodeShard,
  type Field,
  filesWithPrefix,
  isContent,
  LENGTHS,
  MAX_PREFIX_SHARDS,
  PostingReader,
  postingWorth,
  SHORT_PREFIX,
  sharedPrefix,
  TITLE,
  writeBriefPosting,
  writePosting,
} from '../../../client/src/face/format.js';
import { PART } from '../../../client/src/face/text.js';
import { STRIDE } from '../invert/blocks.js';
import type { KeyedTerm } from '../merge/merge.js';

/** Counts stop here: they say little about so short a prefix, and small ones compress well. */
const MOST_COUNTED = 2;
const COMPLETIONS = 20;
/**
 * A short prefix's digest also holds the term of that spelling. Past this many bytes, that term loses its
 * positions too: `a` is typed on the way to every word that starts with it, and is seldom meant.
 */
const HEAVY_TERM = 8000;

/**
 * The prefixes that need a digest, by the id of their file. One that spans three shards starts two boundaries in
 * a row, so only those are tried: the boundaries `con` and `cor` suggest `c` and `co`.
 */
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

interface Completion {
  text: string;
  worth: number;
}

/** Keeps the best few, in order. */
function offer(best: Completion[], text: string, worth: number): void {
  let at = best.length;
  while (at && (best[at - 1].worth < worth || (best[at - 1].worth === worth && best[at - 1].text > text)))
    at--;
  if (at === COMPLETIONS) return;
  best.splice(at, 0, { text, worth });
  if (best.length > COMPLETIONS) best.pop();
}

/** Adds up postings by cell, which is one field of one page. */
class Sum {
  /** Occurrences so far, and the first block with one. */
  private readonly counts: Uint8Array;
  private readonly blocks: Int32Array;
  private readonly used: Int32Array;
  private length = 0;
  /** By page, a bit for each position that a title has matched. Later ones are not told apart. */
  private readonly titles: Int32Array;
  /** By field, how far its stored positions go up in a block, or 0 if it has no blocks. */
  private readonly strides: number[];

  /** All page ids are below `pages`. */
  constructor(fields: Field[], pages: number) {
    this.strides = fields.map(([name, , isMeasured]) =>
      isContent(name) ? STRIDE * (isMeasured ? LENGTHS : 1) : 0,
    );
    this.counts = new Uint8Array(pages * fields.length);
    this.blocks = new Int32Array(pages * fields.length);
    this.used = new Int32Array(pages * fields.length);
    this.titles = new Int32Array(pages);
  }

  /** Gives the term's worth as a completion. */
  add({ postings, level }: KeyedTerm): number {
    const { counts, blocks, strides, titles } = this;
    let worth = 0;
    for (const posting = new PostingReader(postings); posting.next(); ) {
      const { page, field, count, places } = posting;
      const cell = page * strides.length + field;
      const block = !strides[field] ? 0 : posting.brief ? places[0] : (places[0] / strides[field]) | 0;
      if (!counts[cell]) this.used[this.length++] = cell;
      if (!counts[cell] || block < blocks[cell]) blocks[cell] = block;
      counts[cell] = Math.min(MOST_COUNTED, counts[cell] + count);
      if (field === TITLE) for (let i = 0; i < count; i++) titles[page] |= 1 << Math.min(places[i], 31);
      worth += postingWorth(field, level);
    }
    return Math.ceil(worth);
  }

  /** Gives the sum as postings, and starts afresh. */
  take(): Uint8Array {
    const { counts, titles } = this;
    const width = this.strides.length;
    const cells = this.used.subarray(0, this.length).sort();
    const out = new ByteWriter();
    const positions: number[] = [];
    for (let i = 0, last = 0; i < cells.length; i++) {
      const field = cells[i] % width;
      const page = (cells[i] - field) / width;
      if (field === TITLE) {
        let count = 0;
        for (let at = 0; titles[page]; at++, titles[page] >>>= 1)
          if (titles[page] & 1) positions[count++] = at;
        writePosting(out, page - last, field, count, positions);
      } else writeBriefPosting(out, page - last, field, counts[cells[i]], this.blocks[cells[i]]);
      counts[cells[i]] = 0;
      last = page;
    }
    this.length = 0;
    return out.view();
  }
}

export function createDigester(shards: KeyedTerm[][], boundaries: string[], fields: Field[], pages: number) {
  const words = new Sum(fields, pages);
  const parts = new Sum(fields, pages);
  const lighten = (term: KeyedTerm): KeyedTerm => {
    if (term.postings.length <= HEAVY_TERM) return term;
    words.add(term);
    return { ...term, postings: words.take() };
  };
  return (prefix: string): Digest => {
    const span = filesWithPrefix(boundaries, prefix);
    const best: Completion[] = [];
    for (const id of span) {
      const from = id ? boundaries[id - 1] : '';
      const to = boundaries.at(id);
      for (const term of shards[id]) {
        const { spelling } = term;
        // A term that is in two shards counts in its spelling's.
        if (!spelling.startsWith(prefix) || spelling < from || (to !== undefined && spelling >= to)) continue;
        const worth = (term.level === PART ? parts : words).add(term);
        if (spelling !== prefix) offer(best, term.text, worth);
      }
    }
    const completions = best.map(({ text, worth }): Digest[3][0] => [text, worth]);
    const summed = [words.take(), parts.take()] as const;
    const own = shards[span[0]].filter(({ spelling, key }) => spelling === prefix || key === prefix);
    return [
      prefix,
      ...summed,
      completions,
      prefix.length > SHORT_PREFIX ? null : encodeShard(own.map(lighten)),
    ];
  };
}
