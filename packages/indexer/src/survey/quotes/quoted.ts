/** Finds the lines in which a page quotes another, and the pages that are lists of such quotes. */
import { hasPrint, printAt, splitPrints } from '../boilerplate/fingerprints.js';
import type { SurveyMemory } from '../memory.js';
import type { Traits } from '../traits.js';
import { type Card, CardKind, linesWhere, OPENING_LINES, printOfOpening } from './cards.js';
import { findLinkedCards } from './linked-cards.js';
import { findLabels, findLent } from './shared-lines.js';

export interface Quoter extends Pick<Traits, 'quotes' | 'links' | 'length' | 'date' | 'dateLine'> {
  url: string;
  /** Its owner left it out of search, so what others quote of it is left out too. */
  isHidden: boolean;
  /** What its data says, which a list may show though the page does not. */
  title?: string;
  description?: string;
}

export interface Quoted {
  lines: number[];
  isList: boolean;
  /** See `Standing` for these. */
  quotesDate: boolean;
  lent: string;
}

/** A card whose title is that of a page which it links to. */
export interface Quote {
  card: Card;
  owner: number;
  /** Counted from the card's title, which is 0: the lines that the owner begins with. */
  repeated: number[];
}

/** Fewer links than this under a page's text are its neighbours, and do not make it a list. */
const FEWEST_LISTED = 3;
/** Links to a page's neighbours may be followed by a few lines of the template's. */
const LAST_LINES = 6;
const SUMMARY_LINES = 2;
const DAY = 86_400_000;

const NOTHING: Quoted = { lines: [], isList: false, quotesDate: false, lent: '' };

/** `pages` are those of one index, so that what a page loses can still be found on another. */
export function findQuoted(pages: Quoter[], memory: SurveyMemory): Quoted[] {
  if (pages.every(({ quotes }) => quotes.cards.length === 0)) return pages.map(() => NOTHING);
  const quotes = findQuotes(pages, memory);
  settleMutual(quotes);
  const lent = findLent(quotes);
  const lists = pages.map((page, index) => isList(page, quotes[index]));
  addSummaries(quotes, lists, pages);
  const labelsOn = findLabels(headedOn(quotes, (page) => lists[page]));
  return pages.map((page, index) => {
    const { lastSentence, lines: count } = page.quotes;
    // On a page with text of its own, a bare link stays if it leads to a list, as a tag does, or stands amid that text.
    const stays = ({ card, owner, repeated }: Quote) =>
      card.kind === CardKind.Link &&
      repeated.length === 0 &&
      (lists[owner] || card.line < Math.min(lastSentence, count - LAST_LINES));
    const taken = quotes[index].filter((quote) => lists[index] || !stays(quote));
    const lines: number[] = [];
    taken.forEach((quote, at) => {
      const end = taken.slice(at + 1, at + 50).find(({ card }) => card.kind === CardKind.Heading)?.card.line;
      const quoted = linesOf(quote, pages[quote.owner].quotes.lines, end ?? count);
      for (const line of quoted) lines.push(line);
      if (lists[index] && quoted.length > 0) lines.push(...quote.card.dates, ...labelsOn(quote.card));
    });
    const quotesDate = taken.some(({ card, owner }) => hasDateFrom(page, card, pages[owner]));
    return { lines, isList: lists[index], quotesDate, lent: lent.get(index) ?? '' };
  });
}

/** A byline that links to its author is a card too, so the dates must agree. A card may give only the day. */
function hasDateFrom({ date, dateLine }: Quoter, card: Card, owner: Quoter): boolean {
  if (date === undefined || owner.date === undefined) return false;
  return (dateLine === card.line || card.dates.includes(dateLine)) && Math.abs(date - owner.date) < DAY;
}

function findQuotes(pages: Quoter[], memory: SurveyMemory): Quote[][] {
  const openings = memory.map(
    'openings',
    pages,
    ({ quotes, description }) => quotes.opening + (description ? printOfOpening(description) : ''),
  );
  return findLinkedCards(pages, memory).map((cards) =>
    cards.map(({ card, owners }) =>
      owners
        .map((owner) => ({
          card,
          owner,
          repeated: linesWhere(card, (at) => hasPrint(openings[owner], printAt(card.starts, at))),
        }))
        .reduce((best, quote) => (quote.repeated.length > best.repeated.length ? quote : best)),
    ),
  );
}

/**
 * A post whose first paragraph follows the link to its tag looks as if it quoted the tag's page, which quotes that
 * paragraph. Of two pages that seem to quote one line from each other, the one with more cards does. In a tie,
 * both keep it.
 */
function settleMutual(quotes: Quote[][]): void {
  const repeating = quotes.map((own) => own.filter(({ repeated }) => repeated.length > 0));
  const weights = repeating.map((own) =>
    own.reduce((sum, { card }) => sum + (card.kind === CardKind.Link ? 1 : 2), 0),
  );
  const keyOf = (page: number, owner: number, card: Card, at: number) =>
    `${page} ${owner} ${printAt(card.starts, at)}`;
  const claims = new Set<string>();
  repeating.forEach((own, page) => {
    for (const { card, owner, repeated } of own)
      if (weights[owner] > 0) for (const at of repeated) claims.add(keyOf(page, owner, card, at));
  });
  repeating.forEach((own, page) => {
    for (const quote of own) {
      if (weights[quote.owner] < weights[page]) continue;
      quote.repeated = quote.repeated.filter((at) => !claims.has(keyOf(quote.owner, page, quote.card, at)));
    }
  });
}

/**
 * A post's summary may be on its cards and not on the post. The lists keep it, so that it can be found, but it is
 * no part of another post, under "Related posts".
 */
function addSummaries(quotes: Quote[][], lists: boolean[], pages: Quoter[]): void {
  const related = headedOn(quotes, (page) => !lists[page]);
  /** By the page of such a card, how the lines of its cards on lists start. */
  const listed = new Map(related.map(({ owner }) => [owner, new Set<string>()]));
  for (const { card, owner } of headedOn(quotes, (page) => lists[page] && !pages[page].isHidden)) {
    const starts = listed.get(owner);
    if (starts) for (const start of splitPrints(card.starts)) starts.add(start);
  }
  for (const quote of related) {
    const { card, owner, repeated } = quote;
    const isSummary = (at: number) =>
      at > 0 && at <= SUMMARY_LINES && !!listed.get(owner)?.has(printAt(card.starts, at));
    quote.repeated = linesWhere(card, (at) => repeated.includes(at) || isSummary(at));
  }
}

/** The quotes on some pages whose cards have a heading. */
function headedOn(quotes: Quote[][], takes: (page: number) => boolean): Quote[] {
  const headed: Quote[] = [];
  quotes.forEach((own, page) => {
    if (takes(page)) for (const quote of own) if (quote.card.kind === CardKind.Heading) headed.push(quote);
  });
  return headed;
}

/** A list's cards are most of its text. */
function isList({ length, quotes: { lastSentence } }: Quoter, quotes: Quote[]): boolean {
  const hasSentence = lastSentence >= 0;
  let listed = 0;
  for (const { card, repeated } of quotes) {
    const isPlain = card.kind !== CardKind.Heading && repeated.length === 0;
    if (isPlain && (card.kind === CardKind.Doubtful || (hasSentence && quotes.length < FEWEST_LISTED)))
      continue;
    // A summary or a date that the post itself does not show is still part of its card.
    card.lengths.forEach((characters, at) => {
      const isKnown = at === 0 || repeated.includes(at) || card.dates.includes(card.line + at);
      if (isKnown || card.kind === CardKind.Heading || !hasSentence) listed += characters + 1;
    });
  }
  return listed * 2 > length;
}

/** `end` is where the next card starts. */
function linesOf({ card, repeated }: Quote, ownerLines: number, end: number): number[] {
  if (card.kind === CardKind.Doubtful && repeated.length === 0) return [];
  const lines = [0, ...repeated].map((at) => card.line + at);
  // A card that repeats as much of a page as can be compared shows the page whole.
  if (repeated.length >= OPENING_LINES / 2 && (repeated.at(-1) ?? 0) >= OPENING_LINES - 3) {
    const last = Math.min(end, card.line + ownerLines);
    for (let line = card.line + (repeated.at(-1) ?? 0) + 1; line < last; line++) lines.push(line);
  }
  return lines;
}
