import { sourceMaker, stringOf } from '../../../common/code-units.js';
import { cleanLines } from '../../files/text.js';

enum Action {
  Keep,
  Space,
  LineBreak,
  Drop,
  /** Keep, and normalise the text afterwards. */
  Unusual,
}

/** What to do with each UTF-16 unit. Soft hyphens and joiners stay: they carry meaning. */
const ACTIONS = new Uint8Array(0x10000).fill(Action.Unusual, 0x300);
// Punctuation and arrows, which English pages have too, are in NFC as they are.
ACTIONS.fill(Action.Keep, 0x2010, 0x2028).fill(Action.Keep, 0x2190, 0x219a);
ACTIONS.fill(Action.Space, 0, 0x21).fill(Action.Space, 0x7f, 0xa1).fill(Action.Space, 0x2000, 0x200b);
for (const code of [0x1680, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000]) ACTIONS[code] = Action.Space;
ACTIONS[10] = ACTIONS[13] = Action.LineBreak;
// Zero-width spaces only allow or forbid a line break, and direction overrides can garble a terminal.
for (const code of [0, 0x200b, 0x2060, 0xfeff]) ACTIONS[code] = Action.Drop;
ACTIONS.fill(Action.Drop, 0x202a, 0x202f).fill(Action.Drop, 0x2066, 0x206a);

/** What stands between the last character and the next. Each outranks those before it. */
export enum Gap {
  None,
  Space,
  /** A line break in the source, which is no space in a script that is written without them. */
  Wrap,
  /** An element's edge. */
  Edge,
}

/** Thai, Lao, kana, Han and their punctuation; not Hangul, which has spaces. */
const isUnspaced = (code: number) =>
  code >= 0xe00 &&
  (code < 0xf00 ||
    (code >= 0x3001 && code < 0x3100) ||
    (code >= 0x3400 && code < 0xa000) ||
    (code >= 0xff01 && code < 0xffa0));

/** For a text that is not part of the page as it was written. */
export const scratchSource = sourceMaker();

/** Collects text with single spaces and no control characters, without making a string for each piece. */
export class TextBuffer {
  length = 0;
  /** Where the current passage starts. No space is written there. */
  start = 0;
  gap = Gap.None;
  /** The text may need `normalize`. */
  unusual = false;
  private units = new Uint16Array(1024);

  clear(): void {
    this.length = this.start = 0;
    this.gap = Gap.None;
    this.unusual = false;
  }

  /** `lineBreak` is what a line break counts as. */
  write(source: Uint16Array, from: number, to: number, lineBreak = Gap.Wrap): void {
    if (this.length + to - from >= this.units.length) this.grow(to - from);
    const { units, start } = this;
    let { length, gap } = this;
    for (let at = from; at < to; at++) {
      const code = source[at];
      const action = ACTIONS[code];
      if (action !== Action.Keep) {
        if (action === Action.Space) gap ||= Gap.Space;
        else if (action === Action.LineBreak && gap !== Gap.Edge) gap = lineBreak;
        if (action !== Action.Unusual) continue;
        this.unusual = true;
      }
      if (gap) {
        const joins = gap === Gap.Wrap && isUnspaced(code) && length > start && isUnspaced(units[length - 1]);
        if (length > start && !joins) units[length++] = 32;
        gap = Gap.None;
      }
      units[length++] = code;
    }
    this.length = length;
    this.gap = gap;
  }

  codeAt(index: number): number {
    return this.units[index];
  }

  slice(from: number, to = this.length): string {
    return stringOf(this.units, from, to);
  }

  private grow(extra: number): void {
    const units = new Uint16Array(Math.max(this.units.length * 2, this.length + extra + 1));
    units.set(this.units.subarray(0, this.length));
    this.units = units;
  }
}

/** Puts text from a buffer into NFC. */
export function normalize(text: string): string {
  return /[^ -\u02ff]/.test(text) ? cleanLines(text) : text;
}

/** Makes a function that gives one buffer again and again, emptied. A buffer that a huge page has grown is let go. */
function recycler(): () => TextBuffer {
  let buffer = new TextBuffer();
  return () => {
    if (buffer.length > 1_000_000) buffer = new TextBuffer();
    buffer.clear();
    return buffer;
  };
}

/** The buffer for a page's text. It is valid until the next page is read. */
export const emptyBuffer = recycler();
const scratchBuffer = recycler();

/** Makes a value fit for a `Page`: NFC, single spaces, no control characters. */
export function cleanValue(text: string): string {
  if (text === '') return '';
  const buffer = scratchBuffer();
  buffer.write(scratchSource(text).units, 0, text.length);
  return buffer.unusual ? normalize(buffer.slice(0)) : buffer.slice(0);
}

/** Letters of any script, roughly but cheaply: all but ASCII's other characters and the blocks of symbols. */
export function isLetter(code: number): boolean {
  if (code < 0xc0) return (code | 32) >= 97 && (code | 32) <= 122;
  return code < 0x2000 || code > 0x303f;
}

export function hasWord(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}
