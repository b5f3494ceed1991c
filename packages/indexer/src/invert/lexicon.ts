import { type Level, scan } from '../../../client/src/face/text.js';
import { sourceMaker, stringOf } from '../common/code-units.js';
import { grown } from './grow-array.js';

/** A chunk is the text between two spaces. Longer ones than this seldom come twice, and are not remembered. */
const LONGEST_CHUNK = 64;
const SLOTS = 1 << 19;
/** The numbers at the head of a chunk's record. */
const HEAD = 4;

const SPACE = 32;
const BRACKET = 40;
const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;
/** One of `),.:;` */
const isStop = (code: number) => code === 41 || code === 44 || code === 46 || code === 58 || code === 59;

const sourceOf = sourceMaker();

/**
 * Gives each term a number, and turns text into those numbers.
 *
 * It gives what `scan` does, several times faster. No form spans a space, so a chunk needs scanning only the first
 * time. Its forms are then remembered, and the next time it is recognised by its characters, with no string made.
 * In `chunks`, the record for "addItem" is:
 *
 *     hash, 7, 1, 9          the head: its length, the positions that it takes, and the count of numbers below
 *     a d d I t e m          its characters
 *     t, 0, 0                for each form, its term, position and offset within the chunk: addItem,
 *     u, 0, 0                add,
 *     v, 0, 3                and Item
 */
export class Lexicon {
  /** Each term at its number, written as its level and its form: "0addItem", "1Item". */
  readonly terms: string[] = [];
  /** Term, position and offset of each form of the last text read, in the first `length` numbers. */
  forms: Int32Array = new Int32Array(3 * 1024);
  length = 0;
  /** The start of a word that was too long to index. The reader clears it. */
  longWord?: string;

  private readonly ids = new Map<string, number>();
  /** An open-addressed hash table of the records' offsets in `chunks`. 0 is a free slot, so records start at 1. */
  private readonly slots = new Int32Array(SLOTS);
  private chunks: Int32Array = new Int32Array(1 << 18);
  private end = 1;
  private known = 0;

  /** A full lexicon still works, but learns no more chunks. */
  get isFull(): boolean {
    return this.known > SLOTS / 2;
  }

  /** Fills `forms`, and gives the number of positions. */
  read(text: string): number {
    const { units } = sourceOf(text);
    const { length } = text;
    this.length = 0;
    let position = 0;
    for (let start = 0, next = 0; start < length; start = ++next) {
      while (next < length && units[next] !== SPACE) next++;
      // "(word" and "word," have the forms of "word", so they are trimmed to share its record.
      let end = next;
      if (units[start] === BRACKET && isLetter(units[start + 1])) start++;
      if (end - start > 1 && isStop(units[end - 1]) && isLetter(units[end - 2])) end--;
      let hash = 0;
      for (let at = start; at < end; at++) hash = (Math.imul(hash ^ units[at], 0x01000193) + 1) | 0;
      const slot = this.slotOf(units, start, end - start, hash);
      position += this.slots[slot]
        ? this.recall(this.slots[slot], start, position)
        : this.learn(stringOf(units, start, end), units, start, position, hash, slot);
    }
    return position;
  }

  /** The slot that has the chunk, or else the free one for it. */
  private slotOf(units: Uint16Array, start: number, size: number, hash: number): number {
    const { slots, chunks } = this;
    for (let slot = (hash ^ (hash >>> 15)) & (SLOTS - 1); ; slot = (slot + 1) & (SLOTS - 1)) {
      const at = slots[slot];
      if (!at) return slot;
      if (chunks[at] !== hash || chunks[at + 1] !== size) continue;
      let same = 0;
      while (same < size && chunks[at + HEAD + same] === units[start + same]) same++;
      if (same === size) return slot;
    }
  }

  /** Appends the forms of the record at `at`, and gives its number of positions. */
  private recall(at: number, start: number, position: number): number {
    const { chunks } = this;
    const count = chunks[at + 3];
    this.forms = grown(this.forms, this.length + count);
    const { forms } = this;
    let to = this.length;
    for (let from = at + HEAD + chunks[at + 1], last = from + count; from < last; from += 3) {
      forms[to++] = chunks[from];
      forms[to++] = chunks[from + 1] + position;
      forms[to++] = chunks[from + 2] + start;
    }
    this.length = to;
    return chunks[at + 2];
  }

  /** Scans a new chunk, appends its forms, stores its record in `slot`, and gives its number of positions. */
  private learn(
    chunk: string,
    units: Uint16Array,
    start: number,
    position: number,
    hash: number,
    slot: number,
  ): number {
    const first = this.length;
    const emit = (form: string, at: number, own: number, level: Level) => {
      this.forms = grown(this.forms, this.length + 3);
      this.forms[this.length++] = this.idOf(form, level);
      this.forms[this.length++] = position + own;
      this.forms[this.length++] = start + at;
    };
    const positions = scan(chunk, emit, (at) => {
      this.longWord ??= chunk.slice(at, at + 24);
    });
    if (chunk.length > LONGEST_CHUNK || this.isFull) return positions;

    this.chunks = grown(this.chunks, this.end + HEAD + chunk.length + this.length - first);
    const { chunks, forms } = this;
    let to = this.end;
    this.slots[slot] = to;
    chunks[to++] = hash;
    chunks[to++] = chunk.length;
    chunks[to++] = positions;
    chunks[to++] = this.length - first;
    for (let i = 0; i < chunk.length; i++) chunks[to++] = units[start + i];
    for (let from = first; from < this.length; from += 3) {
      chunks[to++] = forms[from];
      chunks[to++] = forms[from + 1] - position;
      chunks[to++] = forms[from + 2] - start;
    }
    this.end = to;
    this.known++;
    return positions;
  }

  private idOf(form: string, level: Level): number {
    const term = level + form;
    let id = this.ids.get(term);
    if (id === undefined) {
      id = this.terms.push(term) - 1;
      this.ids.set(term, id);
    }
    return id;
  }
}

let shared: Lexicon | undefined;
/** Chinese text has few spaces, so its chunks are too long to remember, and only this limit bounds its lexicon. */
const MOST_TERMS = 500_000;

/** This thread's lexicon, which lasts from batch to batch until it is full. */
export function threadLexicon(): Lexicon {
  if (!shared || shared.isFull || shared.terms.length > MOST_TERMS) shared = new Lexicon();
  return shared;
}

export function forgetLexicon(): void {
  shared = undefined;
}
