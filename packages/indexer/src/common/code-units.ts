import { Buffer } from 'node:buffer';
import { endianness } from 'node:os';

const BIG_ENDIAN = endianness() === 'BE';
/** The most units for which room is kept between pages. */
const KEPT = 1 << 20;

/**
 * A text, and its UTF-16 units followed by a 0. Loops read the units: `charCodeAt` has to allow for each
 * way that V8 stores a string, so it is slower to run, and much slower to compile.
 */
export interface Source {
  text: string;
  units: Uint16Array;
}

const views = new WeakMap<Uint16Array, Buffer>();

/** The same memory as bytes. Such a view takes longer to make than a short string does. */
function bytesOf(units: Uint16Array): Buffer {
  let bytes = views.get(units);
  if (!bytes) {
    bytes = Buffer.from(units.buffer);
    views.set(units, bytes);
  }
  return bytes;
}

/** Makes a function whose result is valid until it is next called. */
export function sourceMaker(): (text: string) => Source {
  const kept = new Uint16Array(KEPT);
  return (text) => {
    const units = text.length < KEPT ? kept : new Uint16Array(text.length + 1);
    const bytes = bytesOf(units);
    const length = bytes.write(text, 'utf16le');
    if (BIG_ENDIAN) bytes.subarray(0, length).swap16();
    units[text.length] = 0;
    return { text, units };
  };
}

/** A slice of a string keeps the whole string in memory, and a copy does not. */
export const copyOf = (text: string): string => Buffer.from(text).toString();

/**
 * A fresh string, which keeps no page alive. V8 also gives it one byte a character where that will do. A slice of a
 * page with a single curly quote has two, and patterns with Unicode's classes then take four times as long.
 */
export function stringOf(units: Uint16Array, from: number, to: number): string {
  if (!BIG_ENDIAN) return bytesOf(units).toString('utf16le', from * 2, to * 2);
  return bytesOf(units.slice(from, to)).swap16().toString('utf16le');
}
