import type { Element } from '../parse/elements.js';
import { type Block, isHeading, Verdict } from './blocks.js';
import { Context } from './context.js';
import { Hint } from './hints.js';

/** What an element seems to be, at its start tag. Its end tag settles it. */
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
}

const IN_CONTENT = Context.Main | Context.Article | Context.Body | Context.Root;

export function lookOf({ name }: Element, hints: number, context: number): Look {
  if (name === 'body' || name === 'html') return Look.Plain;
  if (hints & Hint.Chrome || name === 'nav' || name === 'dialog' || name === 'search') return Look.Navigation;
  if (name === 'footer' && !(context & Context.Figure)) return Look.Navigation;
  if (hints & Hint.Banner || (name === 'header' && !(context & (IN_CONTENT | Context.Section))))
    return Look.Banner;
  if (hints & Hint.Hidden) return Look.Hidden;
  if (hints & Hint.Contents) return Look.NamedContents;
  if (hints & Hint.Aside || name === 'aside')
    return context & (IN_CONTENT | Context.Section) ? Look.Aside : Look.Sidebar;
  if (!(hints & (Hint.MaybeNavigation | Hint.Breadcrumb)) || name === 'article') return Look.Plain;
  return context & IN_CONTENT && !(hints & Hint.Breadcrumb) ? Look.NamedTools : Look.NamedFrame;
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

/** Characters outside links that a box named as navigation may have in all. */
const MOST_PROSE = 400;
/** And for each link: a title in the site's frame, a word or two within the content. */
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
      const allowed = Math.min(MOST_PROSE, links * (look === Look.NamedFrame ? FRAME_PROSE : TOOLS_PROSE));
      return suspectIf(links > 0 && prose <= allowed && !hasTitle);
    }
  }
}

/** Notes the runs of blocks that are not content, and marks them in one pass however they nest. */
export class Furniture {
  /** For each verdict, where the longest run that starts at a block ends. */
  private readonly runs = new Map<number, Map<number, number>>();

  settle(look: Look, before: Tally, after: Tally): void {
    const verdict = verdictOn(look, before, after);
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
