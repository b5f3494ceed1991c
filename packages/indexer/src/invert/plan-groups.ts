/** Gives pages their ids, puts them in groups by those, and shares the text files among the groups. */
import { powerOfTwoAbove, stepAbove } from '../common/steps.js';
import type { Selected, Selection } from '../survey/select.js';
import { assignIds } from './assign-ids.js';
import type { TextGroup } from './batch.js';
import { filesWanted, floorOf, harmlessScarcity, weightOf } from './file-sizes.js';

/** What a page costs beyond its text. */
const PAGE_SIZE = 100;
/**
 * An edit renames all the text files of its group, and each group costs every visitor a hash. Runs of ids that end
 * inside a group add some more.
 */
const [MOST_GROUPS, LEAST_GROUP_FILES] = [200, 8];

/** Some hosts cap a site's files, the strictest of the large ones at 20,000. */
const MAX_FILES = 5000;
/** A site with more pages than this is on a host without such a cap, and its bundle may grow with it. */
const UNCAPPED_FROM = 25_000;
const PAGES_PER_FILE = 2;

export function defaultMaxFiles(languages: Selection['languages']): number {
  if (sum(languages, ([, pages]) => pages.length) <= UNCAPPED_FROM) return MAX_FILES;
  // A record may be a part of a page, or on another site.
  const isFile = ({ url }: Selected) => /^\/(?!\/)[^?#]*$/.test(url);
  const files = languages.reduce((sum, [, pages]) => sum + pages.filter(isFile).length, 0);
  return MAX_FILES + Math.floor(Math.max(0, files - UNCAPPED_FROM) / PAGES_PER_FILE);
}

export interface PlannedPage extends Selected {
  id: number;
  /** See `floorOf`. */
  floor: number;
}

export type PlannedGroup = TextGroup<PlannedPage>;

export interface LanguagePlan {
  /** By page number, and what all of them are below. */
  ids: number[];
  limit: number;
  /** Ids in a group. */
  width: number;
  /** In the order of their ids. */
  groups: PlannedGroup[];
}

const sum = <T>(items: T[], measure: (item: T) => number) =>
  items.reduce((all, item) => all + measure(item), 0);

/** What pages cost to index, in characters. */
export const sizeOf = (pages: Selected[]): number => sum(pages, ({ size }) => size + PAGE_SIZE);

/** Cuts a list into runs of items that have the same key. */
function runsOf<T>(items: T[], keyOf: (item: T) => number): T[][] {
  const runs: T[][] = [];
  items.forEach((item, i) => {
    if (i && keyOf(item) === keyOf(items[i - 1])) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

function numberPages(selected: Selected[]) {
  const { ids, limit, span } = assignIds(selected);
  // Keys come before the spread in what is kept for every page: added after it, they make V8's objects several times as large.
  const pages = selected
    .map((page, number) => ({ id: ids[number], floor: 0, ...page }))
    .sort((a, b) => a.id - b.id);
  return { ids, limit, span, pages, weights: pages.map((page, i) => weightOf(page, pages[i - 1])) };
}

const wishOf = ({ size, floor }: PlannedPage) => filesWanted(size + PAGE_SIZE, floor);

/** Sets each page's `floor`, and groups the pages for files of that size. */
function groupPages({ pages, weights, limit, span }: ReturnType<typeof numberPages>, scarcity: number) {
  pages.forEach((page, i) => {
    page.floor = floorOf(weights[i], scarcity);
  });
  const wanted = Math.min(MOST_GROUPS, sum(pages, wishOf) / LEAST_GROUP_FILES);
  const width = Math.min(limit, powerOfTwoAbove(span / wanted));
  const groupOf = ({ id }: PlannedPage) => Math.floor(id / width);
  const groups = runsOf(pages, groupOf).map((own) => ({
    number: groupOf(own[0]),
    quota: Math.max(1, Math.round(sum(own, wishOf))),
    pages: own,
  }));
  return { width, groups };
}

/** Text files grow until there are at most `textFiles`, or one for each language. */
export function planGroups(languages: Selection['languages'], textFiles: number): LanguagePlan[] {
  const numbered = languages.map(([, pages]) => numberPages(pages));
  const allowed = Math.max(textFiles, languages.length);
  const lightest = Math.min(...numbered.map(({ weights }) => weights.reduce((a, b) => Math.min(a, b), 1)));
  for (let scarcity = 1; ; ) {
    const grouped = numbered.map((language) => groupPages(language, scarcity));
    const files = sum(grouped, ({ groups }) => sum(groups, ({ quota }) => quota));
    if (files <= allowed) return numbered.map(({ ids, limit }, i) => ({ ids, limit, ...grouped[i] }));
    // Files grow no faster than scarcity does, so the steps between need not be tried.
    scarcity = stepAbove(Math.max((scarcity * files) / allowed, harmlessScarcity(lightest)));
  }
}
