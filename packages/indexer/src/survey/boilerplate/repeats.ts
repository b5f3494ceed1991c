import { compareText } from '../../common/compare.js';
import type { Draft } from '../../sources/html/draft.js';
import type { Clues } from '../clues.js';
import type { SurveyMemory } from '../memory.js';
import { hasPrint, Of, print, splitPrints, titleOf } from './fingerprints.js';
import { SAMPLE, Sample } from './sample.js';

/** The fingerprints that recur, by group of pages. */
export type Repeats = Map<string, Set<string>>;

/** In a folder with fewer pages, only lines that are marked up as a template's are learnt: see `edges.ts`. */
const SMALL_FOLDER = 5;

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

/**
 * The positions in `pages` of each group's pages. They are in the order of a hash, so that the first are a fair
 * sample, which a new page seldom changes.
 */
function findGroups(pages: Place[]): Map<string, number[]> {
  const hashes = pages.map(({ url }) => print(Of.Content, url));
  const shuffled = [...pages.keys()].sort(
    (a, b) => compareText(hashes[a], hashes[b]) || compareText(pages[a].url, pages[b].url),
  );
  const groups = new Map<string, number[]>();
  for (const page of shuffled) {
    for (const name of groupsOf(pages[page])) {
      const group = groups.get(name);
      if (group) group.push(page);
      else groups.set(name, [page]);
    }
  }
  return groups;
}

export function findRepeats(clues: Clues[], memory: SurveyMemory): Repeats {
  const groups = memory.reuse(
    'groups',
    clues,
    ({ url, language, contentLanguage, layout }) => ({ url, language, contentLanguage, layout }),
    findGroups,
  );
  const isUnmarked = clues.map(({ unmarked }) => unmarked);
  const repeats: Repeats = new Map();
  for (const [name, group] of groups) {
    // Two pages of a larger site can be alike by chance.
    if (group.length < (name ? 3 : 2)) continue;
    // Pages without marked content are sampled too, however few they are in the group.
    const sampled = new Set([
      ...group.slice(0, SAMPLE),
      ...group.filter((page) => isUnmarked[page]).slice(0, SAMPLE),
    ]);
    const found = memory.reuse(
      `repeats ${name}`,
      [...sampled].map((page) => clues[page]),
      ({ prints, unmarked }) => ({ prints, unmarked }),
      (pages) => repeatsIn(name, pages),
    );
    const all = name === '' ? [...found, ...fallbacks(clues)] : found;
    if (all.length > 0) repeats.set(name, new Set(all));
  }
  return repeats;
}

function repeatsIn(group: string, pages: Pick<Clues, 'prints' | 'unmarked'>[]): string[] {
  const isFolder = group.startsWith('/');
  const sampled = new Sample(pages);
  // Copies of one page share more than a template, so each title gets one vote.
  const distinct = [...new Map(pages.slice(0, SAMPLE).map((page) => [titleOf(page), page])).values()];
  const byTitle = distinct.length === sampled.size ? sampled : new Sample(distinct);
  const edges = repeatedEdges(byTitle.size > 1 ? byTitle : sampled);
  if (group.startsWith('#') || (isFolder && pages.length < SMALL_FOLDER)) return edges;
  const unmarked = new Sample(pages.filter((page) => page.unmarked));
  return [...edges, ...repeatedDetails(sampled, byTitle, isFolder), ...repeatedBlocks(unmarked, isFolder)];
}

/** A template falls back on the home page's title, description and picture, however few pages lack their own. */
function fallbacks(pages: Clues[]): string[] {
  const home = pages.find(({ url }) => url === '/');
  return splitPrints(home?.prints ?? '').filter(
    (each) =>
      [Of.Title, Of.Description, Of.Image].includes(each[0] as Of) &&
      pages.filter(({ prints }) => hasPrint(prints, each)).length >= 3,
  );
}

function repeatedDetails(pages: Sample, byTitle: Sample, isFolder: boolean): string[] {
  const share = isFolder ? 0.8 : 0.5;
  return [
    // Titles in one folder often start alike: "Release notes: 2.1".
    ...byTitle.common(
      isFolder ? [Of.Suffix, Of.TopHeading] : [Of.Suffix, Of.Prefix, Of.TopHeading],
      2,
      share,
    ),
    ...pages.common([Of.Title, Of.TopHeading, Of.Description], 3, share),
    ...(isFolder ? [] : [...pages.common([Of.Keyword], 10, 0.8), ...pages.common([Of.Image], 3, 0.5)]),
  ];
}

function repeatedEdges(pages: Sample): string[] {
  return [...pages.commonBesideOwn(Of.Edge, 3, 0.6), ...pages.common([Of.EdgeHeading], 3, 0.6)];
}

function repeatedBlocks(pages: Sample, isFolder: boolean): string[] {
  const [fewest, share] = isFolder ? [5, 0.8] : [3, 0.5];
  return [
    ...pages.common([Of.Links], fewest - 1, share),
    ...pages.common([Of.Heading], fewest, share),
    ...pages.commonBesideOwn(Of.Prose, fewest, share),
  ];
}
