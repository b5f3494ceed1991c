import { type Level, scan } from '../../../client/src/text/scan.js';
import { grown } from './grown.js';

/** Longer chunks seldom come twice. */
const LONGEST_CHUNK = 64;
const SLOTS = 1 << 19;
/** Numbers stored for a chunk before its forms: its hash, length, count of positions and count of forms. */
const HEAD = 4;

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
    this.length = 0;
    let position = 0;
    for (let start = 0, end = 0; start < text.length; start = ++end) {
      let hash = 0;
      for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code === 32) break;
        hash = Math.imul(hash ^ code, 0x01000193) + 1;
      }
      position += this.readChunk(text, start, end - start, hash | 0, position);
    }
    return position;
  }

  private readChunk(text: string, start: number, size: number, hash: number, position: number): number {
    const { slots, chunks } = this;
    let slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
    for (let at = slots[slot]; at; at = slots[slot]) {
      slot = (slot + 1) & (SLOTS - 1);
      if (chunks[at] !== hash || chunks[at + 1] !== size) continue;
      let same = 0;
      while (same < size && chunks[at + HEAD + same] === text.charCodeAt(start + same)) same++;
      if (same < size) continue;
      const count = chunks[at + 3];
      if (this.length + count > this.forms.length) this.forms = grown(this.forms, this.length + count);
      const { forms } = this;
      let to = this.length;
      for (let from = at + HEAD + size, last = from + count; from < last; from += 3) {
        forms[to++] = chunks[from];
        forms[to++] = chunks[from + 1] + position;
        forms[to++] = chunks[from + 2] + start;
      }
      this.length = to;
      return chunks[at + 2];
    }
    return this.learn(text.slice(start, start + size), start, position, hash, slot);
  }

  private learn(chunk: string, start: number, position: number, hash: number, slot: number): number {
    const first = this.length;
    const positions = scan(
      chunk,
      (form, at, own, level) => {
        this.forms = grown(this.forms, this.length + 3);
        this.forms[this.length++] = this.idOf(form, level);
        this.forms[this.length++] = position + own;
        this.forms[this.length++] = start + at;
      },
      (at) => {
        this.longWord ??= chunk.slice(at, at + 24);
      },
    );
    if (chunk.length > LONGEST_CHUNK || this.isFull) return positions;

    this.chunks = grown(this.chunks, this.end + HEAD + chunk.length + this.length - first);
    const { chunks, forms } = this;
    let to = this.end;
    this.slots[slot] = to;
    chunks[to++] = hash;
    chunks[to++] = chunk.length;
    chunks[to++] = positions;
    chunks[to++] = this.length - first;
    for (let i = 0; i < chunk.length; i++) chunks[to++] = chunk.charCodeAt(i);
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
