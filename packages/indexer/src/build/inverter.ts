/** Turns a batch's occurrences, which come in reading order, into postings by term. */
import { ByteWriter } from '../../../client/src/format/bytes.js';
import { BODY } from '../../../client/src/format/manifest.js';
import { writePosting } from '../../../client/src/format/postings.js';
import type { Level } from '../../../client/src/text/scan.js';

/** The postings of one batch. Each term's first page is counted from 0. */
export interface Inverted {
  /** A line for each term: its level, then its form. */
  terms: string;
  postings: Uint8Array;
  /** `FACTS` numbers for each term. */
  facts: Int32Array;
}

/** Where its postings end, its last page, its count of pages, and its body positions after each page's first. */
export const FACTS = 4;

export class Inverter {
  private readonly ids = [new Map<string, number>(), new Map<string, number>(), new Map<string, number>()];
  private readonly terms: string[] = [];
  /** Three numbers for each occurrence: term, position, cell. A cell is one field of one page. */
  private occurrences = new Int32Array(3 * 65_536);
  private length = 0;
  private readonly cells: [page: number, field: number][] = [];
  /** Of the page being read, by field: term and position in turn. The body, most of the text, needs no sorting. */
  private readonly held = new Map<number, number[]>();

  idOf(form: string, level: Level): number {
    let id = this.ids[level].get(form);
    if (id === undefined) {
      id = this.terms.push(level + form) - 1;
      this.ids[level].set(form, id);
    }
    return id;
  }

  add(term: number, position: number, field: number): void {
    if (field === BODY) this.push(term, position);
    else if (this.held.get(field)?.push(term, position) === undefined) this.held.set(field, [term, position]);
  }

  endPage(page: number): void {
    this.cells.push([page, BODY]);
    for (const [field, list] of this.held) {
      for (let i = 0; i < list.length; i += 2) this.push(list[i], list[i + 1]);
      this.cells.push([page, field]);
    }
    this.held.clear();
  }

  finish(): Inverted {
    const { occurrences, length, terms } = this;
    const ends = new Int32Array(terms.length + 1);
    for (let at = 0; at < length; at += 3) ends[occurrences[at] + 1]++;
    for (let term = 1; term < ends.length; term++) ends[term] += ends[term - 1];
    const positions = new Int32Array(length / 3);
    const cells = new Int32Array(length / 3);
    for (let at = 0; at < length; at += 3) {
      const to = ends[occurrences[at]]++;
      positions[to] = occurrences[at + 1];
      cells[to] = occurrences[at + 2];
    }

    const out = new ByteWriter();
    const facts = new Int32Array(terms.length * FACTS);
    for (let term = 0, start = 0; term < terms.length; term++) {
      let last = 0;
      let pages = 0;
      let repeats = 0;
      while (start < ends[term]) {
        let end = start + 1;
        while (end < ends[term] && cells[end] === cells[start]) end++;
        const cell = this.cells[cells[start]];
        if (!pages || cell[0] !== last) pages++;
        if (cell[1] === BODY) repeats += end - start - 1;
        writePosting(out, cell[0] - last, cell[1], end - start, positions, start);
        last = cell[0];
        start = end;
      }
      facts[term * FACTS] = out.length;
      facts[term * FACTS + 1] = last;
      facts[term * FACTS + 2] = pages;
      facts[term * FACTS + 3] = repeats;
    }
    return { terms: terms.join('\n'), postings: out.view().slice(), facts };
  }

  private push(term: number, position: number): void {
    if (this.length === this.occurrences.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.occurrences);
      this.occurrences = grown;
    }
    this.occurrences[this.length++] = term;
    this.occurrences[this.length++] = position;
    this.occurrences[this.length++] = this.cells.length;
  }
}
