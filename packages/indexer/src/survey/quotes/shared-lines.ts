/** Tells whose a card's line is by how many pages' cards have it: most, and it is the template's; one, and it is that page's. */
import { printAt } from '../boilerplate/fingerprints.js';
import { type Card, CardKind, LONGEST_LABEL, linesWhere } from './cards.js';
import type { Quote } from './quoted.js';

/** A label is on the cards of so many pages. One that fewer have, such as "Vegan", says something of them. */
const [FEWEST_PAGES, SHARE] = [3, 0.6];

/** By the fingerprint of a line's start, the pages whose cards have it. `linesOf` counts from a card's title. */
function ownersByStart(quotes: Quote[][], linesOf: (quote: Quote) => number[]): Map<string, Set<number>> {
  const owners = new Map<string, Set<number>>();
  for (const own of quotes) {
    for (const quote of own) {
      for (const at of linesOf(quote)) {
        const start = printAt(quote.card.starts, at);
        if (!owners.get(start)?.add(quote.owner)) owners.set(start, new Set([quote.owner]));
      }
    }
  }
  return owners;
}

/** By page, the joined fingerprints of the lines that others quote from it alone. */
export function findLent(quotes: Quote[][]): Map<number, string> {
  const lent = new Map<number, string>();
  for (const [start, owners] of ownersByStart(quotes, ({ repeated }) => repeated)) {
    if (owners.size === 1) for (const owner of owners) lent.set(owner, (lent.get(owner) ?? '') + start);
  }
  return lent;
}

/** The short lines under a card's heading. Under a plain link stand a table's cells too, which are the list's own. */
const shortLinesOf = (card: Card) =>
  card.kind === CardKind.Heading ? linesWhere(card, (at) => at > 0 && card.lengths[at] <= LONGEST_LABEL) : [];

/** Takes the quotes that lists have under headings. Gives a function that finds the lines of a card's labels, such as "Read more". */
export function findLabels(headed: Quote[]): (card: Card) => number[] {
  const owners = ownersByStart([headed], ({ card }) => shortLinesOf(card));
  const enough = Math.max(FEWEST_PAGES, new Set(headed.map(({ owner }) => owner)).size * SHARE);
  return (card) =>
    shortLinesOf(card)
      .filter((at) => (owners.get(printAt(card.starts, at))?.size ?? 0) >= enough)
      .map((at) => card.line + at);
}
