import type { Element } from '../parse/elements.js';
import { type Block, isHeading, Verdict } from './blocks.js';
import { Context } from './context.js';
import { Hint } from './hints.js';

/** What an element seems to be, at its start tag. Its end tag settles it. */
export enum Look {
  Plain,
  Navigation,
  Banner,
  Sidebar,
  Hidden,
  NamedNavigation,
  NamedContents,
}

const IN_CONTENT = Context.Main | Context.Article | Context.Body | Context.Root;

export function furnitureKind({ name }: Element, hints: number, context: number): number {
  if (name === 'body' || name === 'html') return Look.Plain;
  if (hints & Hint.Chrome || name === 'nav' || name === 'dialog' || name === 'search') return Look.Navigation;
  if (name === 'footer' && !(context & Context.Figure)) return Look.Navigation;
  if (hints & Hint.Banner || (name === 'header' && !(context & (IN_CONTENT | Context.Section))))
    return Look.Banner;
  if (hints & Hint.Hidden) return Look.Hidden;
  if (hints & Hint.Contents) return Look.NamedContents;
  if (hints & Hint.Aside || name === 'aside') {
    // Within the content, an aside is more often a callout or a footnote.
    return context & (IN_CONTENT | Context.Section) ? Look.NamedNavigation : Look.Sidebar;
  }
  return hints & (Hint.MaybeNavigation | Hint.Breadcrumb) ? Look.NamedNavigation : Look.Plain;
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
}

/** Characters outside links that a box named as navigation may have: in all, and for each link. */
const MOST_PROSE = 400;
const PROSE_PER_LINK = 80;

function verdictOn(kind: Look, before: Tally, after: Tally): number {
  if (after.landmarks > before.landmarks) return Verdict.Content;
  if (kind === Look.Navigation) return Verdict.Chrome;
  if (after.titles > before.titles && kind !== Look.Sidebar) return Verdict.Content;
  if (kind === Look.Banner || kind === Look.Sidebar || kind === Look.Hidden) return Verdict.Suspect;
  const links = after.links - before.links;
  const linked = after.linkCharacters - before.linkCharacters;
  const prose = after.characters - before.characters - linked;
  if (kind === Look.NamedContents)
    return links > 0 && prose <= linked + PROSE_PER_LINK ? Verdict.TableOfContents : Verdict.Content;
  return links > 0 && prose <= Math.min(MOST_PROSE, links * PROSE_PER_LINK)
    ? Verdict.Suspect
    : Verdict.Content;
}

/** Notes the runs of blocks that are not content, and marks them in one pass however they nest. */
export class Furniture {
  /** For each verdict, where the longest run that starts at a block ends. */
  private readonly runs = new Map<number, Map<number, number>>();

  settle(kind: Look, before: Tally, after: Tally): void {
    const verdict = verdictOn(kind, before, after);
    if (verdict === Verdict.Content || after.blocks === before.blocks) return;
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
    markLinkLists(blocks);
  }
}

const FEWEST_LINKS = 3;

export function isLinkOnly(block: Block): boolean {
  return block.links > 0 && !block.prose && !isHeading(block.role);
}

/** Links to the site with no words between them are a menu, whatever their markup. */
function markLinkLists(blocks: Block[]): void {
  for (let start = 0; start < blocks.length; start++) {
    let end = start;
    let links = 0;
    let leaves = false;
    for (; end < blocks.length && blocks[end].verdict === Verdict.Content && isLinkOnly(blocks[end]); end++) {
      links += blocks[end].links;
      leaves ||= blocks[end].leaves;
    }
    if (links >= FEWEST_LINKS) {
      for (let at = start; at < end; at++)
        blocks[at].verdict = leaves ? Verdict.LinkList : Verdict.TableOfContents;
    }
    start = end;
  }
}
