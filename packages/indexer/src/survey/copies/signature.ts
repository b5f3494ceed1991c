/**
 * A signature tells how alike two texts are without keeping them (a one-permutation MinHash). Every run of 16
 * characters is hashed into one of 32 bins, and each bin keeps its least hash. Texts that share 90% of their
 * runs agree in about 90% of their bins. Runs of characters serve scripts without spaces too.
 */
import { hashText } from '../../../../client/src/face/format.js';
import { sourceMaker } from '../../common/code-units.js';

const BINS = 32;
const RUN = 16;
const EMPTY = 0;
/** Above every hash. */
const NONE = 1 << 27;

const sourceOf = sourceMaker();

function leastHashes(units: Uint16Array, length: number): Int32Array {
  const least = new Int32Array(BINS).fill(NONE);
  let recent = 0;
  for (let at = 0; at < length; at++) {
    // Each character is shifted out of the 32 bits by the 16 after it.
    recent = ((recent << (32 / RUN)) + Math.imul(units[at], 0x9e3779b1)) | 0;
    const hash = Math.imul(recent ^ (recent >>> 15), 0x85ebca6b);
    const bin = hash >>> 27;
    const value = hash & 0x7ffffff;
    if (value < least[bin]) least[bin] = value;
  }
  return least;
}

/** A character for each bin. */
export function signatureOf(text: string): string {
  const least = leastHashes(sourceOf(text).units, text.length);
  return String.fromCharCode(...least.map((value) => (value === NONE ? EMPTY : 1 + (value % 255))));
}

/** From 0 to 1. An empty bin is no agreement, so a few words are never a copy of anything. */
export function likeness(a: string, b: string): number {
  let same = 0;
  for (let bin = 0; bin < BINS; bin++) {
    const code = a.charCodeAt(bin);
    if (code === b.charCodeAt(bin) && code !== EMPTY) same++;
  }
  return same / BINS;
}

/** Where the parts of a signature start, of which texts that are nearly the same share at least one. */
export const BANDS = [0, 8, 16, 24];

/** A hash of one such part, small enough for V8 to keep as an integer. */
export const bandOf = (signature: string, start: number): number =>
  hashText(signature.slice(start, start + BINS / BANDS.length)) >> 2;
