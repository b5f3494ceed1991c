/** Joins the postings of a language's batches. */
import { ByteReader, ByteWriter } from '../../../client/src/format/bytes.js';
import type { Field } from '../../../client/src/format/manifest.js';
import { PostingReader, writeBriefPosting, writePosting } from '../../../client/src/format/postings.js';
import type { Term } from '../../../client/src/format/shard.js';
import type { Analyzer } from '../../../client/src/text/analyzer.js';
import type { Level } from '../../../client/src/text/scan.js';
import { FieldList } from '../invert/fields.js';
import { FACTS, type Inverted } from '../invert/inverter.js';

export interface KeyedTerm extends Term {
  spelling: string;
  key: string;
  pages: number;
  /** Its body positions after each page's first: what brief postings would save. */
  repeats: number;
}

const NONE = new Uint8Array(0);

interface Piece extends Omit<Inverted, 'terms'> {
  /** The merged number of each of the batch's terms. */
  ids: Int32Array;
  fields: Field[];
}

function renumberFields(piece: Piece, numbers: number[]): void {
  const out = new ByteWriter();
  for (let at = 0, start = 0; at < piece.facts.length; at += FACTS) {
    const posting = new PostingReader(piece.postings.subarray(start, piece.facts[at]));
    for (let last = 0; posting.next(); last = posting.page) {
      const { page, field, count, places, brief } = posting;
      if (brief) writeBriefPosting(out, page - last, field, count, places[0]);
      else writePosting(out, page - last, numbers[field], count, places);
    }
    start = piece.facts[at];
    piece.facts[at] = out.length;
  }
  piece.postings = out.view();
}

export class Merger {
  private readonly ids = new Map<string, number>();
  private readonly pieces: Piece[] = [];

  private readonly terms: KeyedTerm[] = [];

  constructor(readonly analyzer: Analyzer) {}

  /** Batches may come in any order. New terms are stemmed now, while other threads are still indexing. */
  add(batch: number, { terms, postings, facts }: Inverted, fields: Field[]): void {
    const ids = new Int32Array(facts.length / FACTS);
    const names = terms.split('\n');
    for (let i = 0; i < ids.length; i++) {
      let id = this.ids.get(names[i]);
      if (id === undefined) {
        id = this.terms.push(this.createTerm(names[i])) - 1;
        this.ids.set(names[i], id);
      }
      ids[i] = id;
    }
    this.pieces[batch] = { ids, postings, facts, fields };
  }

  /** The terms are in no set order. */
  finish(): { terms: KeyedTerm[]; fields: Field[] } {
    const list = new FieldList();
    const count = this.ids.size;
    const starts = new Uint32Array(count + 1);
    for (const piece of this.pieces) {
      const numbers = piece.fields.map(([name, weight]) => list.numberOf(name, weight));
      if (numbers.some((number, own) => number !== own)) renumberFields(piece, numbers);
      const { ids, facts } = piece;
      for (let i = 0; i < ids.length; i++)
        starts[ids[i] + 1] += facts[i * FACTS] - (i ? facts[(i - 1) * FACTS] : 0);
    }
    for (let id = 1; id <= count; id++) starts[id] += starts[id - 1];

    // A batch's first page becomes a step from the last batch's, which is never longer.
    const all = new Uint8Array(starts[count]);
    const ends = starts.slice();
    const totals = new Int32Array(count * FACTS);
    for (const { ids, facts, postings } of this.pieces.splice(0)) {
      const reader = new ByteReader(postings);
      for (let i = 0; i < ids.length; i++) {
        const total = ids[i] * FACTS;
        let to = ends[ids[i]];
        let step = reader.varint() - totals[total + 1];
        for (; step > 127; step >>>= 7) all[to++] = step | 128;
        all[to++] = step;
        const end = facts[i * FACTS];
        for (let from = reader.at; from < end; ) all[to++] = postings[from++];
        reader.at = end;
        ends[ids[i]] = to;
        totals[total + 1] = facts[i * FACTS + 1];
        totals[total + 2] += facts[i * FACTS + 2];
        totals[total + 3] += facts[i * FACTS + 3];
      }
    }
    this.ids.clear();
    this.terms.forEach((term, id) => {
      term.pages = totals[id * FACTS + 2];
      term.repeats = totals[id * FACTS + 3];
      term.postings = all.subarray(starts[id], ends[id]);
    });
    return { terms: this.terms.splice(0), fields: list.fields };
  }

  private createTerm(name: string): KeyedTerm {
    const form = name.slice(1);
    const level = (name.charCodeAt(0) - 48) as Level;
    const { spelling, key } = this.analyzer;
    return {
      form,
      text: form,
      level,
      spelling: spelling(form),
      key: key(form),
      pages: 0,
      repeats: 0,
      postings: NONE,
      places: 0,
    };
  }
}
