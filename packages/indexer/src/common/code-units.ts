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

/** Makes a function whose result is valid until it is next called. */
export function sourceMaker(): (text: string) => Source {
  const kept = new Uint16Array(KEPT);
  const keptBytes = Buffer.from(kept.buffer);
  return (text) => {
    const units = text.length < KEPT ? kept : new Uint16Array(text.length + 1);
    const bytes = units === kept ? keptBytes : Buffer.from(units.buffer);
    const length = bytes.write(text, 'utf16le');
    if (BIG_ENDIAN) bytes.subarray(0, length).swap16();
    units[text.length] = 0;
    return { text, units };
  };
}

/** A slice of a string keeps the whole string in memory, and a copy does not. */
export const copyOf = (text: string): string => Buffer.from(text).toString();

/** A fresh string, which keeps no page alive. */
export function stringOf(units: Uint16Array, from: number, to: number): string {
  const bytes = Buffer.from(units.buffer, from * 2, (to - from) * 2);
  return (BIG_ENDIAN ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}
