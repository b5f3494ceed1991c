/** Decides which lines of each page are not its own: quotes of other pages, and boxes that are the site's. */
import { findSiteBoxes } from './boilerplate/boxes.js';
import { splitPrints } from './boilerplate/fingerprints.js';
import { type Repeats, repeatsFor } from './boilerplate/repeats.js';
import type { Chosen } from './choose.js';
import type { Clues } from './clues.js';
import { linesOfLinks } from './links/packed.js';
import type { SurveyMemory } from './memory.js';
import { findLaterPages } from './quotes/later-pages.js';
import { findQuoted, type Quoted, type Quoter } from './quotes/quoted.js';
import type { Traits } from './traits.js';

/** A page whose `traits` lack the links of its omitted lines and of its boilerplate. */
export interface OwnText extends Chosen, Pick<Quoted, 'quotesDate' | 'lent'> {
  /** The lines to leave out, in order. */
  omitted: number[];
}

/** `pages` and `hidden` are those of one language. The second and later pages of a list are not kept. */
export function findOwnText(
  pages: Chosen[],
  hidden: Chosen[],
  repeats: Repeats,
  memory: SurveyMemory,
): { kept: OwnText[]; laterPages: Chosen[] } {
  const quoted = memory.reuse(
    'quotes',
    [...pages, ...hidden],
    (page, index) => quoterOf(page, index >= pages.length),
    (quoters) => findQuoted(quoters, memory),
    { shared: pages.length },
  );
  const boxes = memory.reuse('boxes', pages, ({ clues }) => ({ boxes: clues?.boxes }), findSiteBoxes);
  const quotedLines = quoted.map(({ lines }) => lines);
  const later = memory.reuse(
    'later pages',
    pages,
    ({ page, traits }, index) => ({
      url: page.url,
      title: traits.title,
      isList: quoted[index].isList,
      hasQuotes: quotedLines[index].length > 0,
    }),
    findLaterPages,
    { lists: [quotedLines, quoted.map(({ isList }) => isList)] },
  );
  const own = memory.map(
    'own text',
    pages,
    (page, index) => ownTextOf(page, quoted[index], boxes[index], repeats),
    {
      lists: [quotedLines, quoted.map(({ quotesDate }) => quotesDate), quoted.map(({ lent }) => lent), boxes],
      shared: repeats,
    },
  );
  return {
    kept: own.filter((_, index) => !later.has(index)),
    laterPages: [...later].map((index) => pages[index]),
  };
}

function ownTextOf(
  { page, language, traits, clues }: Chosen,
  { lines: quoted, quotesDate, lent }: Quoted,
  boxed: number[],
  repeats: Repeats,
): OwnText {
  const lines = quoted.concat(boxed);
  const omitted = lines.length > 1 ? [...new Set(lines)].sort((a, b) => a - b) : lines;
  const unlinked = clues ? omitted.concat(repeatedLinkLines(clues, repeats)) : omitted;
  return { page, language, clues, omitted, quotesDate, lent, traits: withoutLinksOf(unlinked, traits) };
}

const quoterOf = (
  { page: { url, patch }, traits: { title, date, dateLine, quotes, links, length } }: Chosen,
  isHidden: boolean,
): Quoter => ({
  url,
  isHidden,
  quotes,
  links,
  // The length tells a list from a post, so an edit to a page without cards changes nothing here.
  length: quotes.cards.length > 0 ? length : 0,
  title: patch?.title === title ? undefined : patch?.title,
  description: patch?.description,
  date: patch?.date ?? date,
  dateLine,
});

function repeatedLinkLines(clues: Clues, repeats: Repeats): number[] {
  if (clues.linkLines.length === 0) return [];
  const isRepeat = repeatsFor(clues, repeats);
  const prints = splitPrints(clues.linkPrints);
  return clues.linkLines.filter((_, at) => isRepeat(prints[at]));
}

function withoutLinksOf(lines: number[], traits: Traits): Traits {
  if (lines.length === 0) return traits;
  const dropped = new Set(lines);
  const links = linesOfLinks(traits.links).filter((_, at) => !dropped.has(traits.linkLines[at]));
  return { ...traits, links: links.join('\n') };
}
