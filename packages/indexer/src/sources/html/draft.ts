import { sourceMaker, stringOf } from '../../common/code-units.js';
import type { Defaults, Details } from './read/details.js';

export enum Role {
  Body,
  H1,
  H2,
  H3,
  H4,
  H5,
  H6,
  Term,
  /** While a page is read: the first passage of a table row, which is a term if it is a name in code. */
  RowHead,
}

export const isHeading = (role: Role) => role > Role.Body && role < Role.Term;

/** Lines of one style would look alike. Other numbers, up to 255, stand for the classes around a line. */
export enum Style {
  /** Code, a table's cell, a definition or a footnote. */
  Reference,
  /** A paragraph or list item with no class on it or around it. */
  Paragraph,
}

/** A passage of a draft. */
export interface Line {
  text: string;
  role: Role;
  anchor: string;
  weight: number;
  /** It is nothing but links to this site. */
  linked: boolean;
  style: number;
  /** A heading without an anchor that ends the section before it, as the heading of a callout does not. */
  endsSection: boolean;
}

/**
 * A page as read alone, before the survey has said what is the site's. It waits on disk meanwhile, so its lines
 * are joined into a few strings, which serialise much faster than many objects.
 */
export interface Draft {
  url: string;
  lines: PackedLines;
  details: Details;
  defaults: Defaults;
  /** No element marks the content. */
  unmarked: boolean;
  /** The `lang` of the element that holds the content. */
  contentLanguage: string;
  /** The same for pages whose titles stand in the same markup, and which therefore share a template. */
  layout: number;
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
  /** The lines' texts, joined by line breaks. */
  texts: string;
  /** A character for each line: its role plus the flags below. */
  kinds: string;
  /** A character for each line: its style. */
  styles: string;
  /** Only for the lines that are flagged as having one. */
  anchors: string;
  weights: number[];
}

const [ROLE, LINKED, ANCHORED, WEIGHTED, ENDS_SECTION] = [7, 8, 16, 32, 64];

export function packLines(lines: Line[]): PackedLines {
  const kinds = Buffer.allocUnsafe(lines.length);
  const styles = Buffer.allocUnsafe(lines.length);
  const anchors: string[] = [];
  const weights: number[] = [];
  const texts = lines.map(({ text, role, anchor, weight, linked, style, endsSection }, index) => {
    let kind: number = role;
    if (linked) kind |= LINKED;
    if (endsSection) kind |= ENDS_SECTION;
    if (anchor) {
      kind |= ANCHORED;
      anchors.push(anchor);
    }
    if (weight !== 1) {
      kind |= WEIGHTED;
      weights.push(weight);
    }
    kinds[index] = kind;
    styles[index] = style;
    return text;
  });
  return {
    texts: texts.join('\n'),
    kinds: kinds.toString('latin1'),
    styles: styles.toString('latin1'),
    anchors: anchors.join('\n'),
    weights,
  };
}

const sourceOf = sourceMaker();

export function unpackLines({ texts, kinds, styles, anchors, weights }: PackedLines): Line[] {
  if (!kinds) return [];
  const ids = anchors.split('\n');
  let anchored = 0;
  let weighted = 0;
  const { units } = sourceOf(texts);
  let end = -1;
  return texts.split('\n').map(({ length }, index) => {
    const kind = kinds.charCodeAt(index);
    end += 1 + length;
    return {
      text: stringOf(units, end - length, end),
      role: kind & ROLE,
      anchor: kind & ANCHORED ? ids[anchored++] : '',
      weight: kind & WEIGHTED ? weights[weighted++] : 1,
      linked: (kind & LINKED) !== 0,
      style: styles.charCodeAt(index),
      endsSection: (kind & ENDS_SECTION) !== 0,
    };
  });
}
