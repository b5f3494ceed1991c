import type { Block } from '../../../client/src/face/format.js';
import type { Passage } from '../sources/page.js';

/** Positions in a block. About 3 kB of English, which compresses to just over one packet. */
export const STRIDE = 512;
/** A block this full ends before the next section, and before a passage that would not fit in it. */
const FULL_ENOUGH = 0.65 * STRIDE;
/** Text with few words, such as a table of symbols, fills a block by its length. */
const MOST_CHARACTERS = 16 * STRIDE;
const LONGEST_SECTION_TITLE = 200;

/**
 * After a passage of this many positions or more, the next starts at a multiple of it. A word that is added then
 * seldom moves the positions of later passages, each of whose terms would change a shard.
 */
const ALIGNMENT = 16;

const NO_SECTION = { title: '', anchor: '', note: '' };

/**
 * Cuts a page's content into blocks, and gives each passage its positions. Block n has those from n × `STRIDE`, so
 * a position alone says which text to fetch. With a heading of 3 words, paragraphs of 40 and 350, and a heading of 2:
 *
 *     block 0    heading 0 to 2    paragraph 4 to 43    paragraph 48 to 397    398 to 511 unused
 *     block 1    heading 512 to 513
 */
export class BlockCutter {
  readonly blocks: Block[] = [];
  private next = 0;
  private lines: string[] = [];
  private characters = 0;
  private sectionLines: number[] = [];
  private anchors: string[] = [];
  private notes: string[] = [];
  /** The section that the current block starts in, and the latest section. */
  private opening = NO_SECTION;
  private section = NO_SECTION;
  private followsHidden = false;

  /** `noteOf` gives what a block stores of a section beside its title. */
  constructor(private readonly noteOf: (anchor: string) => string) {}

  /**
   * Adds a passage of `count` positions, and gives the first. `offsetOf` says where in its text a
   * position starts. A free position after each passage keeps phrases from running across two.
   * A hidden passage takes positions in the block where the next one starts, and its text is not stored.
   */
  add(
    { text, anchor, role }: Passage,
    count: number,
    offsetOf: (position: number) => number,
    isHidden: boolean,
  ): number {
    const used = this.next - this.blocks.length * STRIDE;
    const opens = !!anchor || role === 'heading' || isHidden;
    const isBreak = used >= FULL_ENOUGH && !this.followsHidden && (opens || used + count > STRIDE);
    this.followsHidden = isHidden;
    const splitsTitle = !!anchor && used + count > STRIDE;
    if (
      this.lines.length &&
      (isBreak || splitsTitle || used >= STRIDE || this.characters > MOST_CHARACTERS)
    ) {
      this.close();
      this.next = Math.max(this.next, this.blocks.length * STRIDE);
    }
    if (anchor !== undefined) {
      this.sectionLines.push(this.lines.length);
      this.anchors.push(anchor);
      const title = text.slice(0, LONGEST_SECTION_TITLE).replace(/\p{Cs}$/u, '');
      this.section = { title, anchor, note: this.noteOf(anchor) };
      this.notes.push(this.section.note);
      if (!this.lines.length) this.opening = NO_SECTION;
    }
    const first = this.next;
    this.next += count + 1;
    if (isHidden && this.next <= (this.blocks.length + 1) * STRIDE) return first;
    if (count >= ALIGNMENT) this.next = Math.ceil(this.next / ALIGNMENT) * ALIGNMENT;
    let from = 0;
    while (first + count > (this.blocks.length + 1) * STRIDE) {
      const to = offsetOf((this.blocks.length + 1) * STRIDE - first);
      this.lines.push(text.slice(from, to).trimEnd());
      this.close();
      from = to;
    }
    this.lines.push(from ? text.slice(from) : text);
    this.characters += text.length - from;
    return first;
  }

  finish(): Block[] {
    if (this.lines.length || !this.blocks.length) this.close();
    return this.blocks;
  }

  private close(): void {
    const { title, anchor, note } = this.opening;
    this.blocks.push([
      this.lines.join('\n'),
      this.sectionLines,
      this.anchors,
      title,
      anchor,
      [note, ...this.notes],
    ]);
    this.notes = [];
    this.lines = [];
    this.characters = 0;
    this.sectionLines = [];
    this.anchors = [];
    this.opening = this.section;
  }
}
