/** Finds what a template writes on every card of a list, such as "Read more". */
import { splitPrints } from '../boilerplate/fingerprints.js';
import { type Card, CardKind, LONGEST_LABEL } from './cards.js';

/** A label is on the cards of so many pages. One that fewer have, such as "Vegan", says something of them. */
const [FEWEST_PAGES, SHARE] = [3, 0.6];

/** The short lines under a card's heading. Under a plain link stand a table's cells too, which are the page's own. */
function shortLinesOf({ kind, line, starts, lengths }: Card): { line: number; print: string }[] {
  if (kind !== CardKind.Heading) return [];
  return splitPrints(starts).flatMap((print, at) =>
    at > 0 && lengths[at] <= LONGEST_LABEL ? { line: line + at, print } : [],
  );
}

/** Takes the cards of all lists, each with the page that it quotes. Gives a function that finds a card's labels. */
export function findLabels(listed: { card: Card; owner: number }[]): (card: Card) => number[] {
  const headed = listed.filter(({ card }) => card.kind === CardKind.Heading);
  const ownersByLine = new Map<string, Set<number>>();
  for (const { card, owner } of headed) {
    for (const { print } of shortLinesOf(card))
      ownersByLine.set(print, (ownersByLine.get(print) ?? new Set<number>()).add(owner));
  }
  const enough = Math.max(FEWEST_PAGES, new Set(headed.map(({ owner }) => owner)).size * SHARE);
  return (card) =>
    shortLinesOf(card).flatMap(({ line, print }) =>
      (ownersByLine.get(print)?.size ?? 0) >= enough ? line : [],
    );
}
