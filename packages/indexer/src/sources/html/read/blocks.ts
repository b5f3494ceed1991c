import { MarkupError } from '../parse/walk.js';
import { Context } from './context.js';
import { emptyBuffer, isLetter, scratchSource } from './text.js';

export enum Role {
  Body,
  H1,
  H2,
  H3,
  H4,
  H5,
  H6,
  Term,
  /** The first passage of a table row, which is a term if it is a name in code. */
  RowHead,
}

export const isHeading = (role: Role) => role > Role.Body && role < Role.Term;

/** Why a block is not content, from the least to the most certain. */
export enum Verdict {
  Content,
  LinkList,
  TableOfContents,
  Suspect,
  Chrome,
}

/** A passage as it stands in the page, before it is known whether it is content. */
export class Block {
  /** Offsets into the page's text. */
  start = 0;
  end = 0;
  /** Where the `<code>` that the block starts with ends, or 0. */
  codeEnd = 0;
  role = Role.Body;
  anchor = '';
  weight = 1;
  context = 0;
  /** Which of the page's outermost articles holds it, from 1. */
  article = 0;
  /** It has letters outside links to this site. */
  prose = false;
  /** All of it is in links, wherever they lead. */
  clickable = true;
  /** Links to this site, and whether one of them leaves the page. */
  links = 0;
  leaves = false;
  verdict = Verdict.Content;
}

/** How two inline elements that touch are told apart from one word in two styles. */
export enum Seam {
  None,
  ByCase,
  Always,
}

/** Each costs a few hundred bytes while its page is read. The largest pages of real manuals have tens of thousands. */
const MOST_BLOCKS = 1_000_000;

/** Cuts the text of a page into blocks. */
export class BlockWriter {
  readonly buffer = emptyBuffer();
  readonly blocks: Block[] = [];
  /** The block being written. Its role and anchor wait for the first text. */
  current = new Block();
  seam = Seam.None;
  /** A link has started, and has no text yet. */
  linkDue = false;

  get isEmpty(): boolean {
    return this.buffer.length === this.buffer.start;
  }

  write(source: Uint16Array, from: number, to: number, context: number): void {
    const { buffer, current } = this;
    if (this.seam !== Seam.None) this.openSeam(source[from]);
    const before = buffer.length;
    buffer.write(source, from, to);
    if (buffer.length === before) return;
    if (!(context & Context.Link)) current.clickable = false;
    if (context & Context.SiteLink) {
      if (this.linkDue || current.links === 0) current.links++;
      this.linkDue = false;
      current.leaves ||= !(context & Context.PageLink);
    } else {
      for (let at = before; !current.prose && at < buffer.length; at++) {
        current.prose = isLetter(buffer.codeAt(at));
      }
    }
  }

  writeString(text: string, context: number): void {
    this.write(scratchSource(text).units, 0, text.length, context);
  }

  /** Writes an attribute's value as words of its own. */
  writeApart(text: string, context: number): void {
    if (text) this.writeString(` ${text} `, context);
  }

  /** Ends the block, if it has any text. */
  cut(context: number, weight: number, article: number): void {
    if (this.isEmpty) return;
    const { buffer, current } = this;
    current.start = buffer.start;
    current.end = this.trimmedEnd();
    buffer.start = buffer.length;
    current.context = context;
    current.weight = weight;
    current.article = article;
    if (this.blocks.push(current) > MOST_BLOCKS) {
      throw new MarkupError(
        'the page has more than a million paragraphs, cells and headings. Split or exclude it',
      );
    }
    this.current = new Block();
  }

  /** Takes back the current block's text from `start`. */
  erase(start: number): void {
    const { buffer } = this;
    buffer.space ||= buffer.codeAt(start) === 32;
    buffer.length = start;
    if (!this.isEmpty) return;
    this.current.prose = this.current.leaves = false;
    this.current.links = this.current.codeEnd = 0;
  }

  /** Where the block ends without the `·` that led to links which were left out. */
  private trimmedEnd(): number {
    const { buffer } = this;
    let end = buffer.length;
    while (end - buffer.start > 2 && buffer.codeAt(end - 1) === 0xb7 && buffer.codeAt(end - 2) === 32)
      end -= 2;
    return end;
  }

  private openSeam(next: number): void {
    const { buffer, seam } = this;
    this.seam = Seam.None;
    if (buffer.space || this.isEmpty) return;
    const pair = String.fromCharCode(buffer.codeAt(buffer.length - 1), next);
    buffer.space = (seam === Seam.Always ? /[\p{L}\p{N}]{2}/u : /[\p{Ll}\d]\p{Lu}|\p{Ll}\d/u).test(pair);
  }
}
