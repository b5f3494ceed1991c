import type { Element } from '../parse/elements.js';
import { type Block, CHROME, CONTENT, isHeading, LINK_LIST, SUSPECT, TABLE_OF_CONTENTS } from './blocks.js';
import { IN_ARTICLE, IN_BODY, IN_FIGURE, IN_MAIN, IN_ROOT, IN_SECTION } from './context.js';
import {
  IS_ASIDE,
  IS_BANNER,
  IS_BREADCRUMB,
  IS_CHROME,
  IS_CONTENTS,
  IS_HIDDEN,
  MAYBE_NAVIGATION,
} from './hints.js';

/** What an element seems to be, at its start tag. Its end tag settles it. */
export const [NOT_FURNITURE, NAVIGATION, BANNER, SIDEBAR, HIDDEN_BOX, NAMED_NAVIGATION, NAMED_CONTENTS] = [
  0, 1, 2, 3, 4, 5, 6,
];

const IN_CONTENT = IN_MAIN | IN_ARTICLE | IN_BODY | IN_ROOT;

export function furnitureKind({ name }: Element, hints: number, context: number): number {
  if (name === 'body' || name === 'html') return NOT_FURNITURE;
  if (hints & IS_CHROME || name === 'nav' || name === 'dialog' || name === 'search') return NAVIGATION;
  if (name === 'footer' && !(context & IN_FIGURE)) return NAVIGATION;
  if (hints & IS_BANNER || (name === 'header' && !(context & (IN_CONTENT | IN_SECTION)))) return BANNER;
  if (hints & IS_HIDDEN) return HIDDEN_BOX;
  if (hints & IS_CONTENTS) return NAMED_CONTENTS;
  if (hints & IS_ASIDE || name === 'aside') {
    // Within the content, an aside is more often a callout or a footnote.
    return context & (IN_CONTENT | IN_SECTION) ? NAMED_NAVIGATION : SIDEBAR;
  }
  return hints & (MAYBE_NAVIGATION | IS_BREADCRUMB) ? NAMED_NAVIGATION : NOT_FURNITURE;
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

function verdictOn(kind: number, before: Tally, after: Tally): number {
  if (after.landmarks > before.landmarks) return CONTENT;
  if (kind === NAVIGATION) return CHROME;
  if (after.titles > before.titles && kind !== SIDEBAR) return CONTENT;
  if (kind === BANNER || kind === SIDEBAR || kind === HIDDEN_BOX) return SUSPECT;
  const links = after.links - before.links;
  const linked = after.linkCharacters - before.linkCharacters;
  const prose = after.characters - before.characters - linked;
  if (kind === NAMED_CONTENTS)
    return links > 0 && prose <= linked + PROSE_PER_LINK ? TABLE_OF_CONTENTS : CONTENT;
  return links > 0 && prose <= Math.min(MOST_PROSE, links * PROSE_PER_LINK) ? SUSPECT : CONTENT;
}

/** Notes the runs of blocks that are not content, and marks them in one pass however they nest. */
export class Furniture {
  /** For each verdict, where the longest run that starts at a block ends. */
  private readonly runs = new Map<number, Map<number, number>>();

  settle(kind: number, before: Tally, after: Tally): void {
    const verdict = verdictOn(kind, before, after);
    if (verdict === CONTENT || after.blocks === before.blocks) return;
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
    for (; end < blocks.length && blocks[end].verdict === CONTENT && isLinkOnly(blocks[end]); end++) {
      links += blocks[end].links;
      leaves ||= blocks[end].leaves;
    }
    if (links >= FEWEST_LINKS) {
      for (let at = start; at < end; at++) blocks[at].verdict = leaves ? LINK_LIST : TABLE_OF_CONTENTS;
    }
    start = end;
  }
}
