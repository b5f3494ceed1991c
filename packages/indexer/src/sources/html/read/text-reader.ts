import { decodeHTML } from 'entities';
import type { Source } from '../../../common/code-units.js';
import type { BlockWriter } from './blocks.js';
import { Context } from './context.js';
import { withoutTex } from './formulas.js';
import type { Listings } from './listings.js';
import { Gap } from './text.js';

/** Says which pieces of a page have a rare character, with one search for each place that has it. */
class Finder {
  private next = -1;

  constructor(
    private readonly text: string,
    private readonly character: string,
  ) {}

  /** Pieces must be asked about in order. */
  isBetween(start: number, end: number): boolean {
    if (this.next < start) {
      const found = this.text.indexOf(this.character, start);
      this.next = found < 0 ? this.text.length : found;
    }
    return this.next < end;
  }
}

/** Writes the text between tags: decoded, and without line numbers and the source of formulas and diagrams. */
export class TextReader {
  private readonly entities: Finder;
  private readonly backslashes: Finder;

  constructor(
    private readonly source: Source,
    private readonly writer: BlockWriter,
    private readonly listings: Listings,
  ) {
    this.entities = new Finder(source.text, '&');
    this.backslashes = new Finder(source.text, '\\');
  }

  read(start: number, end: number, context: number): void {
    const { writer } = this;
    const { text: html, units } = this.source;
    if (context & Context.Diagram) return;
    if (context & Context.Gutter && /^\s*\d[\d\s]*$/.test(html.slice(start, end))) return;
    const startsLine = context & Context.Listing && writer.buffer.gap === Gap.Edge;
    if (startsLine && this.listings.isLineNumber(start, end, writer.isEmpty)) return;

    if (!(context & Context.Code) && this.backslashes.isBetween(start, end)) {
      const isFormula = (context & Context.Formula) !== 0;
      writer.writeString(withoutTex(decodeHTML(html.slice(start, end)), isFormula), context);
    } else if (this.entities.isBetween(start, end)) {
      writer.writeString(decodeHTML(html.slice(start, end)), context);
    } else writer.write(units, start, end, context);
  }
}
