/** Turns the blocks that are content into a draft's lines. */
import type { Abbreviation, Link } from '../../page.js';
import { isHeading, type Line, Role, Style } from '../draft.js';
import { isAnchor } from './anchors.js';
import { type Block, type Box, Verdict } from './blocks.js';
import { Context } from './context.js';
import { isToolLabel } from './controls.js';
import { isFootnote, isLinkOnly } from './furniture.js';
import type { Reader } from './reader.js';
import { addLine } from './terms.js';
import { cleanValue, hasWord } from './text.js';

/** A link repeats the title of another page, which should outrank the page that lists it. */
const LINK_LIST_WEIGHT = 0.25;
const FOOTER_BLOCKS = 4;
const SEPARATORS = /^[\s·•|»«›‹>/→←—–-]*$/;

/** The lines of an element that only its name calls navigation. */
export interface NamedBox {
  name: number;
  lines: number[];
}

export interface Lines {
  lines: Line[];
  boxes: NamedBox[];
  /** With their URLs as written. */
  links: Link[];
  /** From `<abbr title>`. */
  abbreviations: Abbreviation[];
  /** -1 for a block that is not content. */
  lineOfBlock: Int32Array;
}

export function linesOf(
  reader: Reader,
  isContent: (block: Block) => boolean,
  slice: (start: number, end: number) => string,
): Lines {
  const {
    writer: { blocks },
    inlines,
    listings,
  } = reader;
  const definitions = inlines.notes.filter(({ kind, value }) => kind === 'definition' && hasWord(value));
  const lines: Line[] = [];
  const boxes = new Map<Box, NamedBox>();
  const lineOfBlock = new Int32Array(blocks.length).fill(-1);
  /** The block that starts the latest section. */
  let section: Block | undefined;
  let next = 0;
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    if (!isContent(block)) continue;
    const { start, end, codeEnd, verdict, box } = block;
    const text = slice(start, end);
    if ((block.role === Role.Body && isFiller(block, text)) || listings.isTrimming(blocks, index, text))
      continue;
    const listed = verdict === Verdict.LinkList || verdict === Verdict.TableOfContents;
    const line: Line = {
      text,
      role: listed && !isHeading(block.role) ? Role.Body : block.role,
      anchor: listed ? '' : block.anchor,
      weight: listed ? block.weight * LINK_LIST_WEIGHT : block.weight,
      linked: isLinkOnly(block),
      style: styleOf(block),
      endsSection: !block.anchor && section !== undefined && endsSection(block, section),
    };
    if (line.anchor || line.endsSection) section = block;
    const first = lines.length;
    // A term defined in a sentence comes before it, so that the sentence stays whole.
    for (; next < definitions.length && definitions[next].block <= index; next++) {
      const { value, label: id, block: holder } = definitions[next];
      const anchor = isAnchor(id) ? id : '';
      if (holder === index) lines.push({ ...line, text: cleanValue(value), role: Role.Term, anchor });
    }
    addLine(lines, line, line.role >= Role.Term && codeEnd ? slice(start, Math.min(codeEnd, end)) : '');
    // A signature is a definition too, whatever its markup.
    if (lines[first].role === Role.Term) for (const each of lines.slice(first)) each.style = Style.Reference;
    lineOfBlock[index] = lines.length - 1;
    if (!box) continue;
    if (!boxes.has(box)) boxes.set(box, { name: box.name, lines: [] });
    for (let at = first; at < lines.length; at++) boxes.get(box)?.lines.push(at);
  }
  const links = linksOf(reader, lineOfBlock, slice);
  const abbreviations = inlines.notes
    .filter(({ kind, block }) => kind === 'abbreviation' && lineOfBlock[block] >= 0)
    .map(({ value, label }): Abbreviation => [cleanValue(value), cleanValue(label)]);
  return { lines, boxes: [...boxes.values()], links, abbreviations, lineOfBlock };
}

function linksOf(
  { writer: { blocks }, inlines, articles }: Reader,
  lineOfBlock: Int32Array,
  slice: (start: number, end: number) => string,
): Link[] {
  const links: Link[] = [];
  for (const { href, block, context, start, end } of inlines.found) {
    const isInCard = context & Context.Article && articles > 1;
    if (start === end && !isInCard && isInFrameOf(blocks[block], context)) continue;
    const line = lineOfBlock[block] ?? -1;
    if (line >= 0) links.push({ url: href, text: slice(start, end).trim(), line });
    else if (blocks[block]?.article && (articles > 1 || start === end)) {
      // The only link of a list's `<article>` may be in or after its footer, which is left out.
      const last = lineOfBlock
        .subarray(Math.max(0, block - FOOTER_BLOCKS), block)
        .findLast((each) => each >= 0);
      if (last !== undefined) links.push({ url: href, text: '', line: last });
    }
  }
  return links;
}

/** Whether a link without text, such as an arrow or a logo, is in navigation around the block that it stands beside. */
function isInFrameOf(block: Block | undefined, link: number): boolean {
  const beside = block?.context ?? 0;
  return (link & ~beside & Context.Furniture) !== 0 || (beside & ~link & Context.Landmark) !== 0;
}

function isFiller({ clickable, verdict }: Block, text: string): boolean {
  return (
    (text.length <= 8 && SEPARATORS.test(text)) ||
    (clickable && verdict === Verdict.Content && isToolLabel(text))
  );
}

function styleOf(block: Block): number {
  const isTabular = block.context & Context.Tabular && !isHeading(block.role);
  if (isTabular || block.context & Context.Listing || block.isTabs || isFootnote(block))
    return Style.Reference;
  return block.style === Style.Paragraph ? Style.Paragraph : 2 + (block.style % 251);
}

/**
 * A heading ends a section of its own or a lower rank if it stands beside that section's heading, or in a
 * wrapper that is as deep. The "Note" of a callout stands in a box within the section.
 */
function endsSection({ role, depth, parentStart }: Block, section: Block): boolean {
  return isHeading(role) && role <= section.role && (depth === section.depth || parentStart <= section.start);
}
