import type { Defaults, Details } from './read/details.js';
import type { Line } from './read/terms.js';

/** A page as read alone. It is kept on disk until the whole site is known, so it has few strings. */
export interface Draft {
  url: string;
  lines: PackedLines;
  details: Details;
  defaults: Defaults;
  /** No element marks the content. */
  unmarked: boolean;
  /** The `<title>`, and the site's name if the page states it. */
  documentTitle: string;
  siteName: string;
  /** An `<h1>` outside the content, and one that looks like the site's own. */
  outerHeading: string;
  bannerHeading: string;
  /** The text of the first box whose class calls it a title. */
  namedHeading: string;
  /** The path that the site is served under, if the page or the options show it. */
  sitePath: string;
}

interface PackedLines {
  /** One line each. */
  texts: string;
  /** One character each: `@` plus the role and the flags below. */
  kinds: string;
  /** Only for the lines that are flagged as having one. */
  anchors: string;
  weights: number[];
}

const [ROLE, LINKED, ANCHORED, WEIGHTED, FIRST_KIND] = [7, 8, 16, 32, 64];

export function packLines(lines: Line[]): PackedLines {
  const kinds = Buffer.allocUnsafe(lines.length);
  const anchors: string[] = [];
  const weights: number[] = [];
  const texts = lines.map(({ text, role, anchor, weight, linked }, index) => {
    kinds[index] =
      FIRST_KIND | role | (linked ? LINKED : 0) | (anchor ? ANCHORED : 0) | (weight === 1 ? 0 : WEIGHTED);
    if (anchor) anchors.push(anchor);
    if (weight !== 1) weights.push(weight);
    return text;
  });
  return { texts: texts.join('\n'), kinds: kinds.toString('latin1'), anchors: anchors.join('\n'), weights };
}

export function unpackLines({ texts, kinds, anchors, weights }: PackedLines): Line[] {
  if (!kinds) return [];
  const ids = anchors.split('\n');
  let anchored = 0;
  let weighted = 0;
  return texts.split('\n').map((text, index) => {
    const kind = kinds.charCodeAt(index);
    return {
      text,
      role: kind & ROLE,
      anchor: kind & ANCHORED ? ids[anchored++] : '',
      weight: kind & WEIGHTED ? weights[weighted++] : 1,
      linked: (kind & LINKED) !== 0,
    };
  });
}
