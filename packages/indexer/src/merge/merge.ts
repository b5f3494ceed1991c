/** Joins the postings of a language's batches into its terms. */
import type { Field, Term } from '../../../client/src/face/format.js';
import type { Analyzer, Level } from '../../../client/src/face/text.js';
import { copyOf } from '../common/code-units.js';
import { compareText } from '../common/compare.js';
import { FieldList } from '../invert/fields.js';
import type { Inverted } from '../invert/inverter.js';
import {
  changedTerms,
  joinPieces,
  type Piece,
  postingsByTerm,
  renumberFields,
  type Store,
} from './pieces.js';

export type { Piece, Store };

export interface KeyedTerm extends Term {
  /** The merger's own, which an alias shares. */
  number: number;
  spelling: string;
  key: string;
  pages: number;
  /** Its body positions after each page's first: what brief postings would save. */
  repeats: number;
  /** As a completion, were it a whole word. */
  worth: number;
}

/** How a merge differs from the one before: the pages of some pieces went, and the postings of others came. */
export interface Edit {
  goneIds: Set<number>;
  /** By the term's number. */
  added: Map<number, Uint8Array[]>;
}

/** A changed copy. A spread would give the terms many shapes, and make every pass over them several times slower. */
export const termWith = (term: KeyedTerm, changes: Partial<KeyedTerm>): KeyedTerm => ({
  number: term.number,
  form: term.form,
  text: changes.text ?? term.text,
  level: changes.level ?? term.level,
  spelling: changes.spelling ?? term.spelling,
  key: changes.key ?? term.key,
  pages: changes.pages ?? term.pages,
  repeats: changes.repeats ?? term.repeats,
  worth: changes.worth ?? term.worth,
  postings: changes.postings ?? term.postings,
  places: changes.places ?? term.places,
});

/** The order of terms in shards. */
export const compareTerms = (a: KeyedTerm, b: KeyedTerm): number =>
  compareText(a.key, b.key) ||
  compareText(a.text, b.text) ||
  compareText(a.form, b.form) ||
  a.level - b.level;

/** Visits the terms that only `before` has with −1, and those that only `after` has with 1. Both are sorted. */
export function eachDifference(
  before: KeyedTerm[],
  after: KeyedTerm[],
  visit: (term: KeyedTerm, sign: number) => void,
): void {
  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    if (before[i] === after[j]) {
      i++;
      j++;
    } else if (j === after.length || (i < before.length && compareTerms(before[i], after[j]) <= 0))
      visit(before[i++], -1);
    else visit(after[j++], 1);
  }
}

/** A rebuild with fewer new terms than this finds each its place, and one with more sorts them all. */
const FEW_TERMS = 200;

/** A rebuild in which more than this share of the pieces is new is no edit, and is quicker done afresh. */
const MOST_EDITED = 0.5;

const NONE = new Uint8Array(0);

/** The built-in fields, then the others by name and weight, so that the order of pages does not matter. */
function listFields(pieces: Piece[]): FieldList {
  const list = new FieldList();
  const all = pieces.flatMap(({ fields }) => fields).sort((a, b) => compareText(a[0], b[0]) || a[1] - b[1]);
  for (const [name, weight] of all) list.numberOf(name, weight);
  return list;
}

/**
 * It may merge again and again. A term whose postings are as they were then keeps the very same `postings`
 * array, by which later stages know that they need not look at it.
 */
export class Merger {
  /** A term's number, by its level and form. */
  private readonly numbers = new Map<string, number>();
  /** By number. Those that no page has any longer stay, with no pages. */
  private readonly terms: KeyedTerm[] = [];
  /** The numbers of the terms that the last merge knew, in the terms' order. */
  private order: number[] = [];
  private lastPieces: Piece[] = [];

  constructor(
    readonly analyzer: Analyzer,
    private readonly store: Store,
  ) {}

  /** Batches may come in any order. New terms are stemmed now, while other threads are still indexing. */
  add({ terms: names, postings, facts }: Inverted, fields: Field[], ids: number[]): Piece {
    const terms = new Int32Array((names ? names.split('\n') : []).map((name) => this.numberOf(name)));
    return {
      fetch: this.store({ terms, postings, facts }),
      ids,
      fields,
      fieldNumbers: fields.map((_, own) => own),
    };
  }

  /** `pieces` are in the order of their pages' ids. The terms come sorted. */
  merge(pieces: Piece[]): { terms: KeyedTerm[]; fields: Field[]; edit?: Edit } {
    const list = listFields(pieces);
    const renumbered = pieces.filter((piece) =>
      renumberFields(
        piece,
        piece.fields.map(([name, weight]) => list.numberOf(name, weight)),
        this.store,
      ),
    );
    const gone = this.lastPieces.filter((piece) => !pieces.includes(piece));
    const fresh = pieces.filter((piece) => !this.lastPieces.includes(piece));
    const isEdit =
      fresh.length <= pieces.length * MOST_EDITED && renumbered.every((piece) => fresh.includes(piece));
    const edit = isEdit
      ? { goneIds: new Set(gone.flatMap(({ ids }) => ids)), added: postingsByTerm(fresh) }
      : undefined;
    this.join(pieces, edit ? changedTerms(postingsByTerm(gone), edit.added) : [...this.terms.keys()]);
    this.lastPieces = pieces;
    this.sortNewTerms();
    const terms = this.order.map((number) => this.terms[number]).filter(({ pages }) => pages);
    return { terms, fields: list.fields, edit };
  }

  /** Frees what only `add` needs. No batch may be added after it. */
  forgetNames(): void {
    this.numbers.clear();
  }

  /** Brings the terms with these numbers up to date. */
  private join(pieces: Piece[], numbers: number[]): void {
    const isWanted = new Uint8Array(this.terms.length);
    for (const number of numbers) isWanted[number] = 1;
    const joined = joinPieces(pieces, isWanted);
    for (const number of numbers) {
      const [term, now] = [this.terms[number], joined(number)];
      if (term.pages === now.pages && Buffer.compare(now.postings, term.postings) === 0) continue;
      // No later stage has seen a first merge's terms. The few that a rebuild changes must not keep its buffer alive.
      if (!this.lastPieces.length) Object.assign(term, now);
      else this.terms[number] = termWith(term, { ...now, postings: now.postings.slice() });
    }
  }

  private sortNewTerms(): void {
    const { terms, order } = this;
    if (terms.length - order.length >= FEW_TERMS) {
      this.order = [...terms.keys()].sort((a, b) => compareTerms(terms[a], terms[b]));
      return;
    }
    for (let number = order.length; number < terms.length; number++) {
      let low = 0;
      for (let high = order.length; low < high; ) {
        const middle = (low + high) >> 1;
        if (compareTerms(terms[order[middle]], terms[number]) < 0) low = middle + 1;
        else high = middle;
      }
      order.splice(low, 0, number);
    }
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
      number: this.terms.length,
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
