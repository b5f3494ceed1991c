import { Role } from '../draft.js';
import { MarkupError } from '../parse/tree.js';
import { Context } from './context.js';
import type { Frame } from './frame.js';
import { partsWords, Seam } from './seams.js';
import { emptyBuffer, Gap, isLetter, scratchSource } from './text.js';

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
  /** The box around it that only its class calls navigation. */
  box: Box | undefined = undefined;
  /** See `Frame.style`. */
  style = 0;
  /** Of its element: how deep it is, and where in the text its parent starts. */
  depth = 0;
  parentStart = 0;
  isSummary = false;
  /** It holds the names of tabs. */
  isTabs = false;
  /** It holds a `<label>`, as tabs that are made of radio buttons do. */
  hasLabel = false;
  /** It holds the place that a footnote mark leads to. */
  isFootnote = false;
  /** Its class says that it names a language. */
  namesLanguage = false;
}

/** An element that is named like navigation. `name` stands for its class, which other pages may use too. */
export interface Box {
  name: number;
}

/** A block costs a few hundred bytes while its page is read. The largest pages of real manuals have tens of thousands. */
const MOST_BLOCKS = 1_000_000;

/** Cuts the text of a page into blocks. */
export class BlockWriter {
  readonly buffer = emptyBuffer();
  readonly blocks: Block[] = [];
  /** The block being written. Its role and anchor wait for the first text. */
  current = new Block();
  seam = Seam.None;
  /** A link has started and has no text yet. It is counted when its first text comes. */
  linkDue = false;
  /** Where the last space that only a seam called for stands. */
  private seamStart = -1;

  get isEmpty(): boolean {
    return this.buffer.length === this.buffer.start;
  }

  write(source: Uint16Array, from: number, to: number, context: number): void {
    const { buffer, current } = this;
    if (this.seam !== Seam.None) this.openSeam(source[from], context);
    const before = buffer.length;
    buffer.write(source, from, to, context & Context.Listing ? Gap.Edge : Gap.Wrap);
    if (buffer.length === before) return;
    if (!(context & Context.Link)) current.clickable = false;
    if (context & Context.Tabs) current.isTabs = true;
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

  /** Ends the block, if it has any text. The frame is that of the element which holds the text. */
  cut({ context, weight, style, depth, parentStart }: Frame, articles: number): void {
    if (this.isEmpty) return;
    const { buffer, current } = this;
    current.start = buffer.start;
    current.end = this.trimmedEnd();
    buffer.start = buffer.length;
    current.context = context;
    current.weight = weight;
    current.article = context & Context.Article ? articles : 0;
    current.style = style;
    current.depth = depth;
    current.parentStart = parentStart;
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
    if (buffer.codeAt(start) === 32 && start !== this.seamStart) buffer.gap = Gap.Edge;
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

  private openSeam(next: number, context: number): void {
    const { buffer, seam } = this;
    this.seam = Seam.None;
    if (buffer.gap || this.isEmpty || next <= 32) return;
    const before = buffer.slice(Math.max(buffer.start, buffer.length - 3));
    if (!partsWords(seam, before, String.fromCharCode(next), (context & Context.Link) !== 0)) return;
    buffer.gap = Gap.Edge;
    this.seamStart = buffer.length;
  }
}
