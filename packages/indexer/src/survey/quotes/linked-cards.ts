/** Finds the cards whose title is that of a page which their own page links to. */
import { hasPrint, splitPrints } from '../boilerplate/fingerprints.js';
import type { SurveyMemory } from '../memory.js';
import { type Card, printOfTitle } from './cards.js';
import type { Quoter } from './quoted.js';

/** A title may be shared, by a manual's versions or its "Introduction"s. So many of its pages are tried. */
const MOST_NAMESAKES = 16;

interface LinkedCard {
  card: Card;
  /** One at least. */
  owners: number[];
}

/** By the fingerprint of a title. A link to a page holds its `stem`. */
type Namesakes = Map<string, { page: number; stem: string }[]>;

function findNamesakes(pages: { url: string; titles: string }[]): Namesakes {
  const byTitle: Namesakes = new Map();
  pages.forEach(({ url, titles }, page) => {
    // A link may have the site's base before the URL, and lack its ending.
    const stem = url.replace(/(?:\/index)?\.html?$|(?<=.)\/$/, '');
    for (const print of splitPrints(titles)) {
      const namesakes = byTitle.get(print);
      if (!namesakes) byTitle.set(print, [{ page, stem }]);
      else if (namesakes.length < MOST_NAMESAKES) namesakes.push({ page, stem });
    }
  });
  return byTitle;
}

function linkedCardsOf({ links, quotes }: Quoter, byTitle: Namesakes): LinkedCard[] {
  const linked: LinkedCard[] = [];
  for (const card of quotes.cards) {
    const owners: number[] = [];
    for (const title of splitPrints(card.titles)) {
      if (hasPrint(quotes.titles, title)) continue;
      for (const { page, stem } of byTitle.get(title) ?? []) if (links.includes(stem)) owners.push(page);
    }
    if (owners.length > 0) linked.push({ card, owners });
  }
  return linked;
}

export function findLinkedCards(pages: Quoter[], memory: SurveyMemory): LinkedCard[][] {
  const byTitle = memory.reuse(
    'titles',
    pages,
    ({ url, quotes, title }) => ({ url, titles: quotes.titles + (title ? printOfTitle(title) : '') }),
    findNamesakes,
  );
  return memory.map('linked cards', pages, (page) => linkedCardsOf(page, byTitle), { shared: byTitle });
}
