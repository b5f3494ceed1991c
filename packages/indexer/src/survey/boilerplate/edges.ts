/**
 * Finds what a template puts around a page's own text, inside `<main>`: a banner, "3 min read", "Share this post".
 * Such a line is on most pages of its kind. But so is "Returns nothing." in a reference, so it must also stand
 * before or after the page's own text, and be marked up unlike it.
 */
import { isHeading, type Line, Role, Style } from '../../sources/html/draft.js';
import { isSentence } from '../../sources/wording.js';
import { Of, print } from './fingerprints.js';

/** Lines at each end of a page that repeats are learnt from. */
const EDGE_LINES = 8;
/** A label such as "Related posts" ends a page only once the quotes under it are gone, so labels are learnt further up. */
const BEFORE_CARDS = 24;
const LONGEST_LABEL = 40;
const LONGEST_BYLINE = 120;
/** What parts the items of a byline: "5 March 2024 · 3 min read · Ann". */
const BETWEEN_ITEMS = / [·•|/] |(?<=\b(?:19|20)\d\d) (?=\d)/;
/** The 3 of "3 min read". A number that ends a line, or has a point in it, may be what the page is about. */
const QUANTITY = /(?<![\p{L}\p{N}.,:$€£¥-])\d{1,3}(?= ?\p{L})/gu;
const YEAR = /\b(?:19|20)\d\d\b/;

function itemsOf({ text, role }: Line): string[] {
  return role === Role.Body && text.length <= LONGEST_BYLINE ? text.split(BETWEEN_ITEMS) : [text];
}

/** A long paragraph is told by its ends, which spares reading most of a short page twice. */
const shortened = (item: string) =>
  item.length > 200 ? `${item.length} ${item.slice(0, 60)}${item.slice(-60)}` : item;

const masked = (item: string) =>
  item.length > 30 || YEAR.test(item) ? shortened(item) : item.replace(QUANTITY, '#');

export const printOfEdge = ({ role }: Line, item: string) =>
  isHeading(role) ? print(Of.EdgeHeading, item) : print(Of.Edge, masked(item));

export const isAtEdge = (line: number, lines: number) => line < EDGE_LINES || line >= lines - EDGE_LINES;

export function edgePrints(lines: Line[]): string[] {
  const prints: string[] = [];
  lines.forEach((line, at) => {
    const mayEnd = at >= lines.length - BEFORE_CARDS && line.text.length <= LONGEST_LABEL;
    if (line.style === Style.Reference || !(mayEnd || isAtEdge(at, lines.length))) return;
    for (const item of itemsOf(line)) prints.push(printOfEdge(line, item));
  });
  return prints;
}

/** The style with the most text that is the page's own. */
function ownStyle(lines: Line[], isOwn: (line: number) => boolean): number | undefined {
  const sizes = new Map<number, number>();
  lines.forEach(({ text, role, style }, at) => {
    if (role === Role.Body && style !== Style.Reference && isOwn(at))
      sizes.set(style, (sizes.get(style) ?? 0) + text.length);
  });
  return [...sizes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** "Share on:" or "3 min read", which are no sentences of an author's even in a plain paragraph. */
const isLabel = (text: string) => !isSentence(text) && (/[:：](?: |$)/.test(text) || /^\d/.test(text));

/** By line, the text that is left of the lines which the template repeats in whole or in part. */
export function withoutEdges(lines: Line[], isRepeat: (fingerprint: string) => boolean): Map<number, string> {
  const left = new Map<number, string>();
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    if (!isAtEdge(at, lines.length) || line.style === Style.Reference) continue;
    const items = itemsOf(line);
    const own = items.filter((item) => !isRepeat(printOfEdge(line, item)));
    if (own.length < items.length) left.set(at, own.join(' · '));
  }
  if (left.size === 0) return left;

  const isOwn = (at: number) => !left.has(at);
  const style = ownStyle(lines, isOwn);
  const isOwnText = (line: Line, at: number) => line.role === Role.Body && line.style === style && isOwn(at);
  const [first, last] = [lines.findIndex(isOwnText), lines.findLastIndex(isOwnText)];
  const title = lines.findIndex(({ role }, at) => isHeading(role) && isOwn(at) && (first < 0 || at < first));
  const stays = (line: Line, at: number) => {
    const looksOwn = line.role === Role.Body && (line.style === style || line.style === Style.Paragraph);
    return (at > first && at < last) || (looksOwn && at > title && !isLabel(line.text));
  };
  return new Map([...left].filter(([at]) => !stays(lines[at], at)));
}
