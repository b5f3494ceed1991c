import { sourceMaker } from '../../common/code-units.js';
import type { Line } from '../../sources/html/draft.js';
import { isHeading } from '../../sources/html/draft.js';

/** What a fingerprint is of. It is the fingerprint's first character. */
export enum Of {
  /** A line of a page in which no element marks the content. */
  Prose = 'p',
  Links = 'l',
  Heading = 'h',
  /** A line, or an item of a byline, at either end of any page's content. */
  Edge = 'e',
  EdgeHeading = 'g',
  /** The `<title>`, and the name that it has after or before a separator. */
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

const sourceOf = sourceMaker();

/** A 49-bit hash of a text, in ASCII, so that a page's fingerprints join into one small string. */
export function print(kind: Of, text: string): string {
  const { length } = text;
  const { units } = sourceOf(text);
  let a = 0x811c9dc5 | 0;
  let b = length;
  for (let at = 0; at < length; at++) {
    const code = units[at];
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
  const each: string[] = [];
  for (let at = 0; at < prints.length; at += PRINT_LENGTH) each.push(prints.slice(at, at + PRINT_LENGTH));
  return each;
}

export const printAt = (prints: string, at: number) =>
  prints.slice(at * PRINT_LENGTH, (at + 1) * PRINT_LENGTH);

/** Whether joined fingerprints hold this one. A chance match across two is as unlikely as two equal hashes. */
export const hasPrint = (prints: string, one: string) => prints.includes(one);

/** A page's first fingerprint is that of its `<title>`. */
export const titleOf = ({ prints }: { prints: string }) => printAt(prints, 0);
