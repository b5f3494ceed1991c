/** Joins the postings of a language's batches into its terms. */
import type { Field } from '../../../client/src/face/format.js';
import type { Analyzer, Level } from '../../../client/src/face/text.js';
import { copyOf } from '../common/code-units.js';
import type { UsedFields } from '../invert/fields.js';
import type { Inverted } from '../invert/inverter.js';
import { listFields } from './field-numbers.js';
import { inMemory, joinPieces, type Piece, renumberFields, type Store } from './pieces.js';
import { compareTerms, type KeyedTerm } from './terms.js';

export interface Merged extends UsedFields {
  /** Sorted. */
  terms: KeyedTerm[];
}

const NONE = new Uint8Array(0);

/** It merges once. */
export class Merger {
  /** A term's number, by its level and form. */
  private readonly numbers = new Map<string, number>();
  /** By number. */
  private readonly terms: KeyedTerm[] = [];
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly analyzer: Analyzer,
    private readonly store: Store = inMemory,
  ) {}

  /**
   * `place` counts the batches in the order of their pages' ids, and they may come in any. New terms are stemmed now,
   * while other threads are still indexing.
   */
  add({ terms: names, postings, facts, fields, uses }: Inverted, place: number): void {
    const terms = new Int32Array((names ? names.split('\n') : []).map((name) => this.numberOf(name)));
    this.pieces[place] = { fetch: this.store({ terms, postings, facts }), fields, uses };
  }

  /** `otherFields` are numbered too, as if some batch had them. */
  merge(otherFields: Field[] = []): Merged {
    this.numbers.clear();
    const { terms } = this;
    const pieces = this.pieces.splice(0);
    const list = listFields(pieces.flatMap(({ fields }) => fields).concat(otherFields));
    for (const piece of pieces) {
      const numbers = piece.fields.map(([name, weight]) => list.numberOf(name, weight));
      for (const [own, number] of numbers.entries()) list.uses[number] += piece.uses[own];
      renumberFields(piece, numbers, this.store);
    }
    const joined = joinPieces(pieces, terms.length);
    terms.forEach((term, number) => {
      Object.assign(term, joined(number));
    });
    return { terms: terms.sort(compareTerms), fields: list.fields, uses: list.uses };
  }

  private numberOf(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      const own = copyOf(name);
      number = this.terms.push(this.createTerm(own)) - 1;
      this.numbers.set(own, number);
    }
    return number;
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
      worth: 0,
      postings: NONE,
      places: 0,
    };
  }
}
