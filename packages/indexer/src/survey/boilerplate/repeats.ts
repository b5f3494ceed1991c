import { compareText } from '../../common/compare.js';
import type { Draft } from '../../sources/html/draft.js';
import type { Clues } from '../clues.js';
import { hasPrint, Of, splitPrints } from './fingerprints.js';

/** The fingerprints that recur, by group of pages. */
export type Repeats = Map<string, Set<string>>;

/** This many pages of a group show what recurs as well as all of them would. */
const SAMPLE = 300;

/** What says which pages a page may share a template with. */
export interface Place {
  url: string;
  language?: string;
  /** See `Draft`. */
  contentLanguage: string;
  layout: number;
}

export const placeOf = ({ url, details, contentLanguage, layout }: Draft): Place => ({
  url,
  language: details.language,
  contentLanguage,
  layout,
});

/**
 * Parts of a site can have templates of their own. A group's name starts with its kind: nothing for the whole
 * site, `:` for a language, `/` for a top folder, and `#` for a layout. Untranslated pages are a layout apart.
 */
function groupsOf({ url, language = '', contentLanguage, layout }: Place): string[] {
  const folder = url.slice(0, url.indexOf('/', 1) + 1);
  return ['', `:${language}`, `#${layout} ${language} ${contentLanguage}`, ...(folder ? [folder] : [])];
}

/** Gives a test of whether a fingerprint recurs in any group that a page is in. */
export function repeatsFor(place: Place, repeats: Repeats): (fingerprint: string) => boolean {
  const groups = groupsOf(place).flatMap((name) => repeats.get(name) ?? []);
  return (fingerprint) => groups.some((group) => group.has(fingerprint));
}

export function findRepeats(clues: Clues[]): Repeats {
  const groups = new Map<string, Clues[]>();
  // In the order of a hash, the first pages of a group are a fair sample, which a new page seldom changes.
  const shuffled = clues.toSorted((a, b) => compareText(a.order, b.order) || compareText(a.url, b.url));
  for (const page of shuffled) {
    for (const name of groupsOf(page)) {
      const pages = groups.get(name);
      if (pages) pages.push(page);
      else groups.set(name, [page]);
    }
  }
  const repeats: Repeats = new Map();
  for (const [name, pages] of groups) {
    const isFolder = name.startsWith('/');
    // A few pages in a folder or a language can be alike by chance.
    if (pages.length < (isFolder ? 5 : name ? 3 : 2)) continue;
    const sampled = sample(pages);
    // Copies of one page share more than a template, so each title gets one vote.
    const byTitle = [...new Map(sampled.map((prints) => [prints[0], prints])).values()];
    const found = repeatedEdges(byTitle.length > 1 ? byTitle : sampled, isFolder);
    if (!name.startsWith('#')) {
      const unmarked = sample(pages.filter((page) => page.unmarked));
      found.push(...repeatedDetails(sampled, byTitle, isFolder), ...repeatedBlocks(unmarked, isFolder));
    }
    if (name === '') found.push(...fallbacks(pages));
    if (found.length > 0) repeats.set(name, new Set(found));
  }
  return repeats;
}

const sample = (pages: Clues[]) => pages.slice(0, SAMPLE).map(({ prints }) => splitPrints(prints));

/** A template falls back on the home page's title, description and picture, however few pages lack their own. */
function fallbacks(pages: Clues[]): string[] {
  const home = pages.find(({ url }) => url === '/');
  return splitPrints(home?.prints ?? '').filter(
    (print) =>
      [Of.Title, Of.Description, Of.Image].includes(print[0] as Of) &&
      pages.filter(({ prints }) => hasPrint(prints, print)).length >= 3,
  );
}

/** The fingerprints of these kinds that are on at least `fewest` pages, and on more than a share of them. */
function common(pages: string[][], kinds: Of[], fewest: number, share: number): string[] {
  const counts = new Map<string, number>();
  for (const prints of pages) {
    for (const print of prints) {
      if (kinds.includes(print[0] as Of)) counts.set(print, (counts.get(print) ?? 0) + 1);
    }
  }
  return [...counts]
    .filter(([, count]) => count >= fewest && count > pages.length * share)
    .map(([print]) => print);
}

function repeatedDetails(pages: string[][], byTitle: string[][], isFolder: boolean): string[] {
  const share = isFolder ? 0.8 : 0.5;
  return [
    // Titles in one folder often start alike: "Release notes: 2.1".
    ...common(
      byTitle,
      isFolder ? [Of.Suffix, Of.TopHeading] : [Of.Suffix, Of.Prefix, Of.TopHeading],
      2,
      share,
    ),
    ...common(pages, [Of.Title, Of.TopHeading, Of.Description], 3, share),
    ...(isFolder ? [] : [...common(pages, [Of.Keyword], 10, 0.8), ...common(pages, [Of.Image], 3, 0.5)]),
  ];
}

/** The common lines of a kind, unless most pages have no others: what they share is then their content. */
function commonBesideOwn(pages: string[][], kind: Of, fewest: number, share: number): string[] {
  const shared = new Set(common(pages, [kind], fewest, share));
  const withOwn = pages.filter((prints) => prints.some((print) => print[0] === kind && !shared.has(print)));
  return withOwn.length * 2 >= pages.length ? [...shared] : [];
}

function repeatedEdges(pages: string[][], isFolder: boolean): string[] {
  const share = isFolder ? 0.8 : 0.6;
  return [...commonBesideOwn(pages, Of.Edge, 3, share), ...common(pages, [Of.EdgeHeading], 3, share)];
}

function repeatedBlocks(pages: string[][], isFolder: boolean): string[] {
  const [fewest, share] = isFolder ? [5, 0.8] : [3, 0.5];
  return [
    ...common(pages, [Of.Links], fewest - 1, share),
    ...common(pages, [Of.Heading], fewest, share),
    ...commonBesideOwn(pages, Of.Prose, fewest, share),
  ];
}
