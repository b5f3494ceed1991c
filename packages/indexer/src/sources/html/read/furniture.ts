import { isHeading, Role } from '../draft.js';
/** Tells a page's furniture (menus, sidebars, tables of contents) from its content. */
import type { Element } from '../parse/elements.js';
import { type Block, type Box, Verdict } from './blocks.js';
import { Context } from './context.js';
import { Hint } from './hints.js';

/** What an element seems to be at its start tag. At its end tag, the links and words in it give a `Verdict`. */
export enum Look {
  Plain,
  Navigation,
  Banner,
  /** An aside beside the content. */
  Sidebar,
  /** An aside within it, which is more often a callout or a footnote than a menu. */
  Aside,
  Hidden,
  /** Named as navigation, outside the content and within it. */
  NamedFrame,
  NamedTools,
  NamedContents,
  Breadcrumb,
}

export function lookOf({ name }: Element, hints: number, context: number): Look {
  if (name === 'body' || name === 'html') return Look.Plain;
  if (hints & Hint.Footnotes && context & Context.Content) return Look.Plain;
  if (hints & Hint.Chrome || name === 'nav' || name === 'dialog' || name === 'search') return Look.Navigation;
  if (name === 'footer' && !(context & Context.Figure)) return Look.Navigation;
  if (hints & Hint.Banner || (name === 'header' && !(context & (Context.Content | Context.Section))))
    return Look.Banner;
  if (hints & Hint.Hidden) return Look.Hidden;
  if (hints & Hint.Contents) return Look.NamedContents;
  if (hints & Hint.Aside || name === 'aside')
    return context & (Context.Content | Context.Section) ? Look.Aside : Look.Sidebar;
  if (!(hints & (Hint.MaybeNavigation | Hint.Breadcrumb)) || name === 'article') return Look.Plain;
  if (hints & Hint.Breadcrumb) return Look.Breadcrumb;
  return context & Context.Content ? Look.NamedTools : Look.NamedFrame;
}

/** Running counts over a page. The difference between two of them describes an element. */
export interface Tally {
  blocks: number;
  characters: number;
  links: number;
  linkCharacters: number;
  /** `<main>`, roots and marked bodies. */
  landmarks: number;
  /** `<h1>` and `<article>`. */
  titles: number;
  headings: number;
}

/** Characters outside links that a box named as navigation may have in all. */
const MOST_PROSE = 400;
/** Characters outside links that it may have for each link: a title's worth in the frame, a word or two in the content. */
const [FRAME_PROSE, TOOLS_PROSE] = [80, 16];
const FEWEST_LINKS = 3;

function verdictOn(look: Look, before: Tally, after: Tally): Verdict {
  if (after.landmarks > before.landmarks) return Verdict.Content;
  const size = after.characters - before.characters;
  const links = after.links - before.links;
  const linked = after.linkCharacters - before.linkCharacters;
  const prose = size - linked;
  const hasTitle = after.titles > before.titles;
  const suspectIf = (condition: boolean) => (condition ? Verdict.Suspect : Verdict.Content);
  switch (look) {
    case Look.Navigation:
      return Verdict.Chrome;
    case Look.Sidebar:
      return Verdict.Suspect;
    case Look.Banner:
      return suspectIf(!hasTitle);
    case Look.Hidden:
      // Some sites hide the whole page until their script has run.
      return suspectIf(!hasTitle || size < before.characters);
    case Look.Aside:
      return suspectIf(links >= FEWEST_LINKS && prose < linked && !hasTitle);
    case Look.NamedContents:
      return links > 0 && prose <= linked + FRAME_PROSE && !hasTitle
        ? Verdict.TableOfContents
        : Verdict.Content;
    default: {
      const allowed = Math.min(MOST_PROSE, links * (look === Look.NamedTools ? TOOLS_PROSE : FRAME_PROSE));
      return suspectIf(links > 0 && prose <= allowed && !hasTitle);
    }
  }
}

/** Notes the runs of blocks that are not content, and marks them in one pass however they nest. */
export class Furniture {
  /** For each verdict, where the longest run that starts at a block ends. */
  private readonly runs = new Map<number, Map<number, number>>();

  /** The outermost boxes that only a name speaks against, in order. */
  private readonly boxes: (Box & { start: number; end: number })[] = [];

  /** `name` stands for the element's class. */
  settle(look: Look, name: number, before: Tally, after: Tally): void {
    const verdict = verdictOn(look, before, after);
    if (verdict === Verdict.Content || after.blocks === before.blocks) return;
    // A `class="menu"` may hold dishes. Whether it is the site's or the page's own shows beside the other pages.
    if (look === Look.NamedTools || (look === Look.NamedFrame && before.headings > 0)) {
      while ((this.boxes.at(-1)?.start ?? -1) >= before.blocks) this.boxes.pop();
      this.boxes.push({ name, start: before.blocks, end: after.blocks });
      return;
    }
    this.runs.set(verdict, (this.runs.get(verdict) ?? new Map()).set(before.blocks, after.blocks));
  }

  mark(blocks: Block[]): void {
    for (const [verdict, runs] of this.runs) {
      let at = 0;
      for (const [start, end] of [...runs].sort((a, b) => a[0] - b[0])) {
        for (at = Math.max(at, start); at < end; at++)
          blocks[at].verdict = Math.max(blocks[at].verdict, verdict);
      }
    }
    for (const box of this.boxes) for (let at = box.start; at < box.end; at++) blocks[at].box = box;
    markLinkLists(blocks);
    markLabelsOfContents(blocks);
    for (const block of blocks) {
      const isTab = block.isTabs && !block.leaves && block.context & Context.Content;
      if (isTab || isFootnote(block)) block.verdict = Verdict.Content;
    }
  }
}

export const isFootnote = (block: Block) => block.isFootnote || (block.context & Context.Footnote) !== 0;

export function isLinkOnly(block: Block): boolean {
  return block.links > 0 && !block.prose && !isHeading(block.role);
}

/** Links to the site with no words between them are a menu, whatever their markup. */
function markLinkLists(blocks: Block[]): void {
  for (let start = 0; start < blocks.length; start++) {
    let end = start;
    let links = 0;
    let leaves = false;
    const continues = (block?: Block) =>
      block?.verdict === Verdict.Content && block.box === blocks[start].box && isLinkOnly(block);
    for (; continues(blocks[end]); end++) {
      links += blocks[end].links;
      leaves ||= blocks[end].leaves;
    }
    if (links >= FEWEST_LINKS) {
      for (let at = start; at < end; at++)
        blocks[at].verdict = leaves ? Verdict.LinkList : Verdict.TableOfContents;
    }
    start = Math.max(start, end - 1);
  }
}

/** "Table of contents", in any language, is a heading or `<summary>` with only links into the page under it. */
function markLabelsOfContents(blocks: Block[]): void {
  const isEntry = (block?: Block) =>
    block !== undefined &&
    (block.verdict === Verdict.TableOfContents
      ? !block.leaves
      : block.links > 0 && block.clickable && !block.leaves) &&
    !isHeading(block.role);
  for (let at = 0; at < blocks.length; at++) {
    const label = blocks[at];
    if (
      label.verdict !== Verdict.Content ||
      !(label.isSummary || (isHeading(label.role) && label.role !== Role.H1))
    )
      continue;
    let end = at + 1;
    if (!label.isSummary && blocks[end]?.isSummary) end++;
    const first = end;
    while (isEntry(blocks[end])) end++;
    // A heading with text or subheadings under it is a real one.
    const next = blocks.at(end);
    const isAlone =
      label.isSummary || (next && isHeading(next.role) && next.role <= label.role && end - first > 1);
    if (end === first || !isAlone) continue;
    for (let entry = at; entry < end; entry++)
      blocks[entry].verdict = Math.max(blocks[entry].verdict, Verdict.TableOfContents);
  }
}
