/** Finds the lines in which a page quotes another, and the pages that are lists of such quotes. */
import { hasPrint, splitPrints } from '../boilerplate/fingerprints.js';
import type { SurveyMemory } from '../memory.js';
import type { Traits } from '../traits.js';
import { type Card, CardKind, OPENING_LINES, printOfOpening } from './cards.js';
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
  const lent = findLent(quotes.flat());
  const lists = pages.map((page, index) => isList(page, quotes[index]));
  addSummaries(quotes, lists, pages);
  const labelsOn = findLabels(quotes.filter((_, index) => lists[index]).flat());
  return pages.map((page, index) => {
    const { lastSentence, lines: count } = page.quotes;
    // On a page with text of its own, a bare link stays if it leads to a list, as a tag does, or stands amid that text.
    const stays = ({ card, owner, repeated }: Quote) =>
      card.kind === CardKind.Link &&
      repeated.length === 0 &&
      (lists[owner] || card.line < Math.min(lastSentence, count - LAST_LINES));
    const taken = quotes[index].filter((quote) => lists[index] || !stays(quote));
    const lines = taken.flatMap((quote, at) => {
      const end = taken.slice(at + 1, at + 50).find(({ card }) => card.kind === CardKind.Heading)?.card.line;
      const quoted = linesOf(quote, pages[quote.owner].quotes.lines, end ?? count);
      return lists[index] && quoted.length > 0
        ? [...quoted, ...quote.card.dates, ...labelsOn(quote.card)]
        : quoted;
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
  return findLinkedCards(pages, memory).map((cards) =>
    cards.map(({ card, owners }) => {
      const quotes = owners.map((owner) => {
        const { description } = pages[owner];
        const opening = pages[owner].quotes.opening + (description ? printOfOpening(description) : '');
        const repeated = splitPrints(card.starts).flatMap((start, at) =>
          hasPrint(opening, start) ? [at] : [],
        );
        return { card, owner, repeated };
      });
      return quotes.reduce((best, quote) => (quote.repeated.length > best.repeated.length ? quote : best));
    }),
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
    `${page} ${owner} ${splitPrints(card.starts)[at]}`;
  const claims = new Set(
    repeating.flatMap((own, page) =>
      own.flatMap(({ card, owner, repeated }) => repeated.map((at) => keyOf(page, owner, card, at))),
    ),
  );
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
  const keysOf = ({ card, owner }: Quote) =>
    card.kind === CardKind.Heading ? splitPrints(card.starts).map((start) => owner + start) : [];
  const listed = new Set(
    quotes.flatMap((own, page) => (lists[page] && !pages[page].isHidden ? own.flatMap(keysOf) : [])),
  );
  for (const quote of quotes.flatMap((own, page) => (lists[page] ? [] : own))) {
    const summary = keysOf(quote).flatMap((key, at) =>
      at > 0 && at <= SUMMARY_LINES && listed.has(key) ? at : [],
    );
    quote.repeated = [...new Set([...quote.repeated, ...summary])].sort((a, b) => a - b);
  }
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
