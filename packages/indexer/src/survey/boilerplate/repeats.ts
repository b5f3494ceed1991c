import { compareText } from '../../common/compare.js';
import type { Clues } from '../clues.js';
import { Of, splitPrints } from './fingerprints.js';

/** The fingerprints that recur, by group of pages. */
export type Repeats = Map<string, Set<string>>;

/** This many pages of a group show what recurs as well as all of them would. */
const SAMPLE = 300;

/** Parts of a site can have templates of their own: each language, and each top folder. */
export function groupsOf(url: string, language = ''): string[] {
  const folder = url.slice(0, url.indexOf('/', 1) + 1);
  return ['', `:${language}`, ...(folder ? [folder] : [])];
}

export function findRepeats(clues: Clues[]): Repeats {
  const groups = new Map<string, Clues[]>();
  for (const page of [...clues].sort((a, b) => compareText(a.url, b.url))) {
    for (const name of groupsOf(page.url, page.language)) {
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
    const unmarked = pages.filter((page) => page.unmarked);
    const found = [
      ...repeatedDetails(sample(pages), isFolder),
      ...repeatedBlocks(sample(unmarked), isFolder),
    ];
    if (found.length > 0) repeats.set(name, new Set(found));
  }
  return repeats;
}

function sample(pages: Clues[]): string[][] {
  const size = Math.min(pages.length, SAMPLE);
  return Array.from({ length: size }, (_, index) =>
    splitPrints(pages[Math.floor((index * pages.length) / size)].prints),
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

function repeatedDetails(pages: string[][], isFolder: boolean): string[] {
  const share = isFolder ? 0.8 : 0.5;
  // Copies of one page share more than the site's name, so each title gets one vote.
  const byTitle = [...new Map(pages.map((prints) => [prints[0], prints])).values()];
  return [
    // Titles in one folder often start alike: "Release notes: 2.1".
    ...common(
      byTitle,
      isFolder ? [Of.Suffix, Of.TopHeading] : [Of.Suffix, Of.Prefix, Of.TopHeading],
      2,
      share,
    ),
    ...common(pages, [Of.Title, Of.TopHeading, Of.Description], 3, share),
    ...(isFolder ? [] : common(pages, [Of.Keyword, Of.Image], 10, 0.8)),
  ];
}

function repeatedBlocks(pages: string[][], isFolder: boolean): string[] {
  const [fewest, share] = isFolder ? [5, 0.8] : [3, 0.5];
  const prose = new Set(common(pages, [Of.Prose], fewest, share));
  const withOwnProse = pages.filter((prints) =>
    prints.some((print) => print[0] === Of.Prose && !prose.has(print)),
  );
  return [
    ...common(pages, [Of.Links], fewest - 1, share),
    ...common(pages, [Of.Heading], fewest, share),
    // Where most pages have no other text, what they share is their content.
    ...(withOwnProse.length * 2 >= pages.length ? prose : []),
  ];
}
