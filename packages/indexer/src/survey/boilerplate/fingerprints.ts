import { isHeading } from '../../sources/html/read/blocks.js';
import type { Line } from '../../sources/html/read/terms.js';

/** What a fingerprint is of. It is the fingerprint's first character. */
export enum Of {
  Prose = 'p',
  Links = 'l',
  Heading = 'h',
  /** The `<title>`, and what it has after or before a separator. */
  Title = 't',
  Suffix = 's',
  Prefix = 'b',
  /** The first `<h1>`. */
  TopHeading = '1',
  Description = 'd',
  Image = 'i',
  Keyword = 'k',
  /** The start of the content. */
  Content = 'c',
}

const PRINT_LENGTH = 8;

/** A 49-bit hash of a text, in ASCII, so that a page's fingerprints join into one small string. */
export function print(kind: Of, text: string): string {
  let a = 0x811c9dc5;
  let b = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    a = Math.imul(a ^ code, 0x01000193);
    b = (Math.imul(b, 0x2f0b4c47) + code) ^ (b >>> 15);
  }
  const seven = 127;
  return String.fromCharCode(
    kind.charCodeAt(0),
    a & seven,
    (a >>> 8) & seven,
    (a >>> 16) & seven,
    a >>> 25,
    b & seven,
    (b >>> 12) & seven,
    b >>> 25,
  );
}

export function printOfLine({ text, role, linked }: Line): string {
  return print(isHeading(role) ? Of.Heading : linked ? Of.Links : Of.Prose, text);
}

export function splitPrints(prints: string): string[] {
  return Array.from({ length: prints.length / PRINT_LENGTH }, (_, index) =>
    prints.slice(index * PRINT_LENGTH, (index + 1) * PRINT_LENGTH),
  );
}
