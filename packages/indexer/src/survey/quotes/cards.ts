/**
 * What the survey needs of a page to find quotes. A *card* is a line that may be another page's title, with the
 * lines after it, which may be that page's opening:
 *
 *     Weekend bread                       the title of /posts/bread/
 *     Sourdough needs a lively starter…   how /posts/bread/ begins
 */
import type { Link, Passage } from '../../sources/page.js';
import { isSentence, lettersOf } from '../../sources/wording.js';
import { Of, print } from '../boilerplate/fingerprints.js';

export interface Card {
  line: number;
  /** Fingerprints of the titles that the line may quote, and of how each of the next lines starts. */
  titles: string;
  starts: string;
  /** The characters of the line and of each of the next. */
  lengths: number[];
  /** The lines just above and below it that are dates or bylines. */
  dates: number[];
  kind: CardKind;
}

export enum CardKind {
  Link,
  Heading,
  /** A heading with an anchor, plain text, or a link with a remark beside it. It is the page's own unless a quote follows. */
  Doubtful,
}

export interface Quotes {
  /** Fingerprints of the page's titles, and of how its description and first lines start. */
  titles: string;
  opening: string;
  lines: number;
  /** The last line that is a sentence and not a link, or -1. */
  lastSentence: number;
  cards: Card[];
}

/** So many letters tell a line from all others, and every excerpt is longer. */
const START = 24;
export const OPENING_LINES = 10;
/** The lines that may belong to a card whose title is a plain link. */
const SHORT_CARD = 3;
const LONGEST_TITLE = 200;
/** Characters that "← Previous post" or a date may add to a title. */
export const LONGEST_LABEL = 40;
const MOST_CARDS = 1000;

export const printOfTitle = (title: string) => print(Of.Title, lettersOf(title));
const startOf = (text: string) => lettersOf(text.slice(0, START * 2)).slice(0, START);
const printOfStart = (letters: string) => print(Of.Content, letters);

export const printOfOpening = (text: string) => printOfStart(startOf(text));

/** The lines of a card that pass a test, counted from its title, which is 0. */
export function linesWhere({ lengths }: Card, passes: (at: number) => boolean): number[] {
  const lines: number[] = [];
  for (let at = 0; at < lengths.length; at++) if (passes(at)) lines.push(at);
  return lines;
}

interface Quotable {
  titles: string[];
  description?: string;
  content: Passage[];
}

export function quotesOf({ titles, description = '', content }: Quotable, links: Link[]): Quotes {
  const byLine = linksByLine(content, links);
  const starts = content.slice(0, OPENING_LINES).map(({ text }) => startOf(text));
  // An excerpt may run a short first line together with the next.
  const joined = starts.map((start, at) =>
    start.length === START
      ? start
      : starts
          .slice(at, at + 3)
          .join('')
          .slice(0, START),
  );
  const opening = [...new Set([startOf(description), ...starts, ...joined])].filter(Boolean);
  return {
    titles: [...new Set(titles.filter(Boolean).map(printOfTitle))].join(''),
    opening: opening.map(printOfStart).join(''),
    lines: content.length,
    lastSentence: content.findLastIndex(
      ({ text, role }, line) => !role && isSentence(text) && byLine.get(line)?.[0] !== text,
    ),
    cards: links.length > 0 ? cardsOf(content, byLine) : [],
  };
}

function cardsOf(content: Passage[], byLine: Map<number, string[]>): Card[] {
  const found: Pick<Card, 'line' | 'titles' | 'kind'>[] = [];
  // A card's link may be the picture above its title, a "Read more" below it, or a sheet laid over it.
  const nearLinks = new Uint8Array(content.length);
  for (const line of byLine.keys()) nearLinks.fill(1, Math.max(0, line - 4), line + 2);
  for (let line = 0; line < content.length && found.length < MOST_CARDS; line++) {
    if (!nearLinks[line]) continue;
    const card = cardAt(content, line, byLine);
    if (card)
      found.push({ line, kind: card.kind, titles: [...new Set(card.titles.map(printOfTitle))].join('') });
  }
  return found.map((card, index) => {
    const { role, level = 2 } = content[card.line];
    const isHeading = role === 'heading';
    // Under a heading, a subtitle and links to tags or "Read more" are part of the card.
    const endsCard = (other: Passage) =>
      !isHeading || (other.role === 'heading' && (other.level ?? 2) <= level);
    const next = found
      .slice(index + 1, index + 1 + OPENING_LINES)
      .find(({ line }) => endsCard(content[line]));
    const end = Math.min(next?.line ?? Infinity, card.line + 1 + (isHeading ? OPENING_LINES : SHORT_CARD));
    const lines = content.slice(card.line, end).map(({ text }) => text);
    // A line may also be a link with the opening beside it.
    const beside = lines[0].slice(byLine.get(card.line)?.[0].length ?? lines[0].length);
    const starts = [beside, ...lines.slice(1)].map(printOfOpening).join('');
    const dates = [card.line - 1, card.line + 1, card.line + 2].filter(
      (line) => line < end && isDate(content[line]),
    );
    return { starts, dates, lengths: lines.map(({ length }) => length), ...card };
  });
}

/** "January 9, 2025", "2025-01-09 · Ann" */
const isDate = (passage?: Passage) =>
  passage !== undefined &&
  !passage.role &&
  !isSentence(passage.text) &&
  /\d\D+(?:19|20)\d\d\b|\b(?:19|20)\d\d\D{1,2}\d/.test(passage.text);

/** The texts of each line's links. A source that does not place its links still has the lines that are one. */
function linksByLine(content: Passage[], links: Link[]): Map<number, string[]> {
  const byLine = new Map<number, string[]>();
  const unplaced = new Set<string>();
  for (const { line, text } of links) {
    if (line === undefined) unplaced.add(text);
    else if (byLine.has(line)) byLine.get(line)?.push(text);
    else byLine.set(line, [text]);
  }
  if (unplaced.size === 0) return byLine;
  for (const [line, { text }] of content.entries()) if (unplaced.has(text)) byLine.set(line, [text]);
  return byLine;
}

function cardAt(
  content: Passage[],
  line: number,
  byLine: Map<number, string[]>,
): { kind: CardKind; titles: string[] } | undefined {
  const { text, role, anchor } = content[line];
  const links = byLine.get(line)?.filter(Boolean) ?? [];
  if (role === 'term' || (role === 'heading' && text.length > LONGEST_TITLE)) return undefined;
  if (role === 'heading') {
    if (anchor) return links[0] === text ? { kind: CardKind.Doubtful, titles: [text] } : undefined;
    return { kind: CardKind.Heading, titles: [text, ...links.slice(0, 1)] };
  }
  if (links.length === 0) {
    // A title in plain text is known by the "Read more" below its excerpt.
    const isBareLink = (at: number) =>
      byLine.get(at)?.some((link) => link === '' || link === content[at].text);
    const isTitle =
      !role && (isBareLink(line + 2) || isBareLink(line + 3)) && !byLine.has(line + 1) && !isSentence(text);
    return isTitle && !isDate(content[line]) ? { kind: CardKind.Doubtful, titles: [text] } : undefined;
  }
  if (links[0].length > LONGEST_TITLE) return undefined;
  if (links.length <= 2 && isLabelled(text, links)) {
    // A link around a whole card has the text of its first line, which may be only "Previous" or a date.
    const below =
      text === links[0] && text.length <= LONGEST_LABEL && !byLine.has(line + 1)
        ? content[line + 1]
        : undefined;
    const titles = links.flatMap(withoutLabel);
    if (below && !below.role && below.text.length <= LONGEST_TITLE) titles.push(below.text);
    return { kind: CardKind.Link, titles };
  }
  return text.startsWith(links[0]) ? { kind: CardKind.Doubtful, titles: [links[0]] } : undefined;
}

/** Whether a line has no more beside its links than a date, a count or "Previous post". */
function isLabelled(text: string, links: string[]): boolean {
  if (text.length > links.join('').length + LONGEST_LABEL) return false;
  const rest = links.reduce((left, link) => left.replace(link, ' '), text);
  if (/[.!?,;:。]$/.test(rest)) return false;
  return /\d{4}/.test(rest) || (rest.match(/\p{L}{2,}/gu)?.length ?? 0) <= 2;
}

/** A link's text, and what is left of it without a label such as "Previous post:", "Next" or a date inside the link. */
function withoutLabel(text: string): string[] {
  const words = text.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, '').split(/[ :：]+/);
  const rests = [words.slice(1), words.slice(2), words.slice(0, -1)];
  const hasNumber = (end: string[]) => end.some((word) => /^\d/.test(word));
  if (hasNumber(words.slice(0, 3))) rests.push(words.slice(3));
  if (hasNumber(words.slice(-2))) rests.push(words.slice(0, -2), words.slice(0, -3));
  return [text, ...rests.filter(({ length }) => length > 0).map((rest) => rest.join(' '))];
}
