import { IN_PAGE_LINK, IN_SITE_LINK } from './context.js';
import { isLetter, TextBuffer } from './text.js';

/** Roles 1 to 6 are the headings' levels. */
export const BODY = 0;
export const TERM = 7;
/** The first passage of a table row, which is a term if it is a name in code. */
export const ROW_HEAD = 8;

export const isHeading = (role: number) => role > BODY && role < TERM;

/** Why a block is not content, from the least to the most certain. */
export const [CONTENT, LINK_LIST, TABLE_OF_CONTENTS, SUSPECT, CHROME] = [0, 1, 2, 3, 4];

/** A passage as it stands in the page, before it is known whether it is content. */
export class Block {
  /** Offsets into the page's text. */
  start = 0;
  end = 0;
  /** Where the `<code>` that the block starts with ends, or 0. */
  codeEnd = 0;
  role = BODY;
  anchor = '';
  weight = 1;
  context = 0;
  /** Which of the page's outermost articles holds it, from 1. */
  article = 0;
  /** It has letters outside links to this site. */
  prose = false;
  /** Links to this site, and whether one of them leaves the page. */
  links = 0;
  leaves = false;
  verdict = CONTENT;
}

/** How two inline elements that touch are told apart from one word in two styles. */
export const [NO_SEAM, SEAM_BY_CASE, SEAM_ALWAYS] = [0, 1, 2];

/** Cuts the text of a page into blocks. */
export class BlockWriter {
  readonly buffer = new TextBuffer();
  readonly blocks: Block[] = [];
  /** The block being written. Its role and anchor wait for the first text. */
  current = new Block();
  seam = NO_SEAM;
  /** A link has started, and has no text yet. */
  linkDue = false;

  get isEmpty(): boolean {
    return this.buffer.length === this.buffer.start;
  }

  write(source: string, from: number, to: number, context: number): void {
    const { buffer, current } = this;
    if (this.seam !== NO_SEAM) this.openSeam(source[from]);
    const before = buffer.length;
    buffer.write(source, from, to);
    if (buffer.length === before) return;
    if (context & IN_SITE_LINK) {
      if (this.linkDue || current.links === 0) current.links++;
      this.linkDue = false;
      current.leaves ||= !(context & IN_PAGE_LINK);
    } else {
      for (let at = before; !current.prose && at < buffer.length; at++) {
        current.prose = isLetter(buffer.codeAt(at));
      }
    }
  }

  /** Ends the block, if it has any text. */
  cut(context: number, weight: number, article: number): void {
    if (this.isEmpty) return;
    const { buffer, current } = this;
    current.start = buffer.start;
    current.end = buffer.start = buffer.length;
    current.context = context;
    current.weight = weight;
    current.article = article;
    this.blocks.push(current);
    this.current = new Block();
  }

  /** Takes back the current block's text from `start`, and a separator that stood before it. */
  erase(start: number): void {
    const { buffer } = this;
    if (start === buffer.length) return;
    buffer.space ||= buffer.codeAt(start) === 32;
    buffer.length = start;
    this.dropSeparator();
    if (!this.isEmpty) return;
    this.current.prose = this.current.leaves = false;
    this.current.links = this.current.codeEnd = 0;
  }

  /** Removes the `·` or `|` that led to a control which is left out. */
  dropSeparator(): void {
    const { buffer } = this;
    const last = buffer.codeAt(buffer.length - 1);
    if (buffer.length - buffer.start < 3 || (last !== 0xb7 && last !== 0x7c)) return;
    if (buffer.codeAt(buffer.length - 2) !== 32) return;
    buffer.length -= 2;
    buffer.space = true;
  }

  private openSeam(next: string): void {
    const { buffer, seam } = this;
    this.seam = NO_SEAM;
    if (buffer.space || this.isEmpty) return;
    const pair = String.fromCharCode(buffer.codeAt(buffer.length - 1)) + next;
    buffer.space = (seam === SEAM_ALWAYS ? /[\p{L}\p{N}]{2}/u : /[\p{Ll}\d]\p{Lu}|\p{Ll}\d/u).test(pair);
  }
}
