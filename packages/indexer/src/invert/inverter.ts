/** Turns a batch's occurrences, which come in reading order, into postings by term. */
import {
  BODY,
  ByteWriter,
  LENGTHS,
  measureOf,
  postingWorth,
  writeBriefPosting,
  writePosting,
} from '../../../client/src/face/format.js';
import { NAME, WORD } from '../../../client/src/face/text.js';
import { STRIDE } from './blocks.js';
import type { UsedFields } from './fields.js';
import { grown } from './grow-array.js';

/**
 * The postings of one batch. Each term's first page has its whole id, not a step. They name a field by its place in the
 * batch's list, which may differ from other batches'.
 */
export interface Inverted extends UsedFields {
  /** A line for each term: its level, then its form. */
  terms: string;
  postings: Uint8Array;
  /** `FACTS` numbers for each term. */
  facts: Int32Array;
}

export const FACTS = 5;
/**
 * Where its postings end, its last page's id, its count of pages, its body positions after each page's first, and
 * the sum of its postings' `postingWorth`.
 */
export const [END, LAST_PAGE, PAGES, REPEATS, WORTH] = [0, 1, 2, 3, 4];

export class Inverter {
  /** Three numbers for each occurrence: term, position, cell. A cell is one field of one page. */
  private occurrences: Int32Array = new Int32Array(3 * 65_536);
  private length = 0;
  private readonly cells: { page: number; field: number }[] = [];
  /**
   * A cell's occurrences must lie together, but headings come between paragraphs. So all but the body's wait here
   * until their page ends, by field, as term and position in turn.
   */
  private readonly held = new Map<number, number[]>();

  /**
   * Adds the first `length` numbers of `forms`, which are term, position and offset in turn. `measure` is the
   * passage's length, for a field that stores it.
   */
  add(forms: Int32Array, length: number, first: number, field: number, measure?: number): void {
    if (field === BODY) {
      this.reserve(length);
      const { occurrences } = this;
      const cell = this.cells.length;
      for (let from = 0, to = this.length; from < length; from += 3) {
        occurrences[to++] = forms[from];
        occurrences[to++] = forms[from + 1] + first;
        occurrences[to++] = cell;
      }
      this.length += length;
      return;
    }
    const list = this.held.get(field) ?? [];
    this.held.set(field, list);
    for (let from = 0; from < length; from += 3) {
      const position = forms[from + 1] + first;
      list.push(forms[from], measure === undefined ? position : position * LENGTHS + measureOf(measure));
    }
  }

  endPage(page: number): void {
    this.cells.push({ page, field: BODY });
    for (const [field, list] of this.held) {
      this.reserve(list.length + (list.length >> 1));
      for (let i = 0; i < list.length; i += 2) {
        this.occurrences[this.length++] = list[i];
        this.occurrences[this.length++] = list[i + 1];
        this.occurrences[this.length++] = this.cells.length;
      }
      this.cells.push({ page, field });
    }
    this.held.clear();
  }

  /** `terms` are the lexicon's, of which the batch may use few. */
  finish(terms: string[], { fields, uses }: UsedFields): Inverted {
    const { ends, positions, cells } = sortByTerm(this.occurrences, this.length, terms.length);
    const out = new ByteWriter();
    const used: string[] = [];
    const facts: number[] = [];
    for (let term = 0, start = 0; term < terms.length; start = ends[term++]) {
      if (start === ends[term]) continue;
      used.push(terms[term]);
      this.encode(positions, cells, start, ends[term], out, facts, terms[term].charCodeAt(0) === 48 + NAME);
    }
    return {
      terms: used.join('\n'),
      postings: out.view().slice(),
      facts: new Int32Array(facts),
      fields,
      uses,
    };
  }

  private encode(
    positions: Int32Array,
    cells: Int32Array,
    from: number,
    to: number,
    out: ByteWriter,
    facts: number[],
    isName: boolean,
  ): void {
    let last = 0;
    let pages = 0;
    let repeats = 0;
    let worth = 0;
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && cells[end] === cells[start]) end++;
      const { page, field } = this.cells[cells[start]];
      if (!pages || page !== last) pages++;
      if (field === BODY && !isName) repeats += end - start - 1;
      worth += postingWorth(field, WORD);
      // `read` and `only` already store where `read-only` is, so in the body a name stores just its block.
      if (isName && field === BODY)
        writeBriefPosting(out, page - last, field, end - start, (positions[start] / STRIDE) | 0);
      else writePosting(out, page - last, field, end - start, positions, start);
      last = page;
    }
    facts.push(out.length, last, pages, repeats, worth);
  }

  private reserve(more: number): void {
    this.occurrences = grown(this.occurrences, this.length + more);
  }
}

/**
 * A counting sort, which keeps each term's occurrences in their order. Each loop is a function, since V8
 * compiles a long one while it runs, and again for every loop after it.
 */
function sortByTerm(occurrences: Int32Array, length: number, terms: number) {
  const ends = new Int32Array(terms + 1);
  countTerms(occurrences, length, ends);
  accumulate(ends);
  const sorted = { ends, positions: new Int32Array(length / 3), cells: new Int32Array(length / 3) };
  distribute(occurrences, length, ends, sorted.positions, sorted.cells);
  return sorted;
}

function countTerms(occurrences: Int32Array, length: number, counts: Int32Array): void {
  for (let at = 0; at < length; at += 3) counts[occurrences[at] + 1]++;
}

function accumulate(counts: Int32Array): void {
  for (let term = 1; term < counts.length; term++) counts[term] += counts[term - 1];
}

function distribute(
  occurrences: Int32Array,
  length: number,
  ends: Int32Array,
  positions: Int32Array,
  cells: Int32Array,
): void {
  for (let at = 0; at < length; at += 3) {
    const to = ends[occurrences[at]]++;
    positions[to] = occurrences[at + 1];
    cells[to] = occurrences[at + 2];
  }
}
