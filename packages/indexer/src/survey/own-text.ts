/** Decides which lines of each page are not its own: quotes of other pages, and boxes that are the site's. */
import { findSiteBoxes } from './boilerplate/boxes.js';
import { splitPrints } from './boilerplate/fingerprints.js';
import { type Repeats, repeatsFor } from './boilerplate/repeats.js';
import type { Clues } from './clues.js';
import { linesOfLinks } from './links/packed.js';
import { findLaterPages } from './quotes/later-pages.js';
import { findQuoted } from './quotes/quoted.js';
import type { Chosen } from './select.js';
import type { Traits } from './traits.js';

export interface OwnText {
  /** The lines to leave out, in order. */
  omitted: number[];
  /** The page's traits without the links of those lines, nor of boilerplate. */
  traits: Traits;
  /** It is the second or a later page of a list. */
  isLaterPage: boolean;
}

/** `pages` are those of one index. */
export function findOwnText(pages: Chosen[], repeats: Repeats): OwnText[] {
  const quoted = findQuoted(
    pages.map(({ url, traits, patch }) => ({
      url,
      traits,
      title: patch?.title,
      description: patch?.description,
    })),
  );
  const boxes = findSiteBoxes(pages.map(({ clues }) => clues?.boxes ?? []));
  const later = findLaterPages(
    pages.map(({ url, traits }, page) => ({
      url,
      title: traits.title,
      isList: quoted[page].isList,
      hasQuotes: quoted[page].lines.length > 0,
    })),
  );
  return pages.map(({ traits, clues }, page) => {
    const omitted = [...new Set([...quoted[page].lines, ...boxes[page]])].sort((a, b) => a - b);
    const unlinked = clues ? [...omitted, ...repeatedLinkLines(clues, repeats)] : omitted;
    return { omitted, traits: withoutLinksOf(unlinked, traits), isLaterPage: later.has(page) };
  });
}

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
