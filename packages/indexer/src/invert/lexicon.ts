import { type Level, scan, WORD } from '../../../client/src/text/scan.js';
import { sourceMaker } from '../common/code-units.js';
import { grown } from './grow-array.js';

/** Longer chunks seldom come twice. */
const LONGEST_CHUNK = 64;
const SLOTS = 1 << 19;
/** Numbers stored for a chunk before its forms: its hash, length, count of positions and count of forms. */
const HEAD = 4;

/** A chunk that is one form, with no need to scan it. */
const PLAIN_WORD = /^(?:[A-Za-z][a-z]{0,40}|[A-Z]{2,40}|\d{1,40})$/;

const SPACE = 32;
const BRACKET = 40;
const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;
/** One of `),.:;` */
const isStop = (code: number) => code === 41 || code === 44 || code === 46 || code === 58 || code === 59;

const sourceOf = sourceMaker();

/**
 * Numbers terms, and scans text into them. No form spans a space, so each chunk between two spaces is
 * scanned once and then recognised by its characters, with no string made. That is several times faster.
 */
export class Lexicon {
  /** By number: the level, then the form. */
  readonly terms: string[] = [];
  /** Term, position and offset of each form of the last text read, in the first `length` numbers. */
  forms: Int32Array = new Int32Array(3 * 1024);
  length = 0;
  /** The start of a word that was too long to index. The reader clears it. */
  longWord?: string;

  private readonly ids = new Map<string, number>();
  /** An open-addressed table of offsets into `chunks`, where each chunk has its head, characters and forms. */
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
      // A bracket or a stop beside a letter is in no form, and would make another chunk of a known word.
      let end = next;
      if (units[start] === BRACKET && isLetter(units[start + 1])) start++;
      if (end - start > 1 && isStop(units[end - 1]) && isLetter(units[end - 2])) end--;
      let hash = 0;
      for (let at = start; at < end; at++) hash = (Math.imul(hash ^ units[at], 0x01000193) + 1) | 0;
      const slot = this.slotOf(units, start, end - start, hash);
      position += this.slots[slot]
        ? this.recall(this.slots[slot], start, position)
        : this.learn(text.slice(start, end), units, start, position, hash, slot);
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
    let positions = 1;
    if (PLAIN_WORD.test(chunk)) emit(chunk, 0, 0, WORD);
    else {
      positions = scan(chunk, emit, (at) => {
        this.longWord ??= chunk.slice(at, at + 24);
      });
    }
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
    // Hashing the joined string flattens it, so it holds no reference to the page's text.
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
/** A script without spaces adds terms and no chunks. */
const MOST_TERMS = 500_000;

/** This thread's lexicon, which lasts from batch to batch until it is full. */
export function threadLexicon(): Lexicon {
  if (!shared || shared.isFull || shared.terms.length > MOST_TERMS) shared = new Lexicon();
  return shared;
}
