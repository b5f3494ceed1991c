/** Finds the pages that are copies or versions of each other. */
import { SURVEY } from '../../../../client/src/face/ranking.js';
import { compareText } from '../../common/compare.js';
import { placesSharing } from '../../common/sharing.js';
import type { Standing } from '../../sources/page.js';
import type { SurveyMemory } from '../memory.js';
import type { OwnText } from '../own-text.js';
import { BANDS, bandOf, likeness } from './signature.js';
import { CURRENT_ORDER, newestFirst, type Version, versionOf } from './versions.js';

export interface Copies {
  /** For each page, the number of the first page in its group, which is its own if it has no copy. */
  groups: number[];
  versions: Standing['version'][];
}

/** A page is compared with this many unlike pages of the same name, so that the work stays linear. */
const MOST_COMPARED = 16;

const wordsOf = (title: string): string[] => title.toLowerCase().match(/[\p{L}\p{M}\p{N}_]+/gu) ?? [];
const lastName = (url: string) => /([^/]*?)(?:\.html?|\/)?$/.exec(url)?.[1] ?? '';

function hasAll(title: string[], words: string[]): boolean {
  for (const word of words) if (!title.includes(word)) return false;
  return true;
}

/** Whether one title is the other with words added, as "Install (print version)" is. */
const areAlike = (a: string[], b: string[]) => (a.length < b.length ? hasAll(b, a) : hasAll(a, b));

class Groups {
  private readonly parents: number[];

  constructor(size: number) {
    this.parents = Array.from({ length: size }, (_, page) => page);
  }

  firstOf(page: number): number {
    let first = page;
    while (this.parents[first] !== first) first = this.parents[first];
    this.parents[page] = first;
    return first;
  }

  /** Within each list, joins each page to an earlier one that `isSame` holds for. */
  join(lists: number[][], isSame: (a: number, b: number) => boolean): void {
    for (const pages of lists) {
      const earlier: number[] = [];
      for (const page of pages) {
        const twin = earlier.find((other) => isSame(other, page));
        if (twin !== undefined) {
          const firsts = [this.firstOf(twin), this.firstOf(page)];
          this.parents[Math.max(...firsts)] = Math.min(...firsts);
        } else if (earlier.push(page) > MOST_COMPARED) earlier.shift();
      }
    }
  }
}

/** Numbers the version folders of the pages in `versioned`, the newest first. */
function rankVersions(
  versions: (Version | undefined)[],
  versioned: Map<number, Version>,
): Copies['versions'] {
  const orders = new Map([...versioned.values()].map(({ folder, order }) => [folder, order]));
  const sorted = [...orders].sort((a, b) => newestFirst(a[1], b[1]) || compareText(a[0], b[0]));
  const ages = new Map(sorted.map(([folder], age) => [folder, age]));
  return versions.map((_, page) => {
    const folder = versioned.get(page)?.folder;
    return folder === undefined ? undefined : { folder, age: ages.get(folder) as number };
  });
}

/** What URLs and titles alone say, which few edits change. */
function readNames(pages: { url: string; title: string }[]) {
  const titles = pages.map(({ title }) => wordsOf(title));
  const names = pages.map(({ url }) => lastName(url));
  const versions = pages.map(({ url }) => versionOf(url));
  return {
    titles,
    unnumbered: titles.map((words) => words.filter((word) => !/^v?\d+$/.test(word))),
    names,
    versions,
    namesakes: [...placesSharing(titles.map((words) => words.join(' '))), ...placesSharing(names)],
    sameButVersion: placesSharing(pages.map(({ url }, page) => versions[page]?.rest ?? url)),
  };
}

export function findCopies(pages: OwnText[], memory: SurveyMemory): Copies {
  const { titles, unnumbered, names, versions, namesakes, sameButVersion } = memory.reuse(
    'names',
    pages,
    ({ page, traits }) => ({ url: page.url, title: traits.title }),
    readNames,
  );
  const groups = new Groups(pages.length);
  const signatures = pages.map(({ traits }) => traits.signature);
  const textLikeness = (a: number, b: number) => likeness(signatures[a], signatures[b]);
  const sameBand = BANDS.flatMap((band) =>
    placesSharing(memory.map(`band ${band}`, signatures, (signature) => bandOf(signature, band))),
  );

  // Pages from one template share much of their text too, so a copy must also have the same name.
  groups.join(
    [...namesakes, ...sameBand],
    (a, b) =>
      textLikeness(a, b) >= SURVEY.copyLikeness && (names[a] === names[b] || areAlike(titles[a], titles[b])),
  );

  const versioned = new Map<number, Version>();
  const hasTitle = (a: number, b: number) => areAlike(unnumbered[a], unnumbered[b]);
  const hasText = (a: number, b: number) => textLikeness(a, b) >= SURVEY.versionLikeness;
  groups.join(sameButVersion, (a, b) => {
    const isDoubtful = versions[a]?.isDoubtful || versions[b]?.isDoubtful;
    if (isDoubtful ? !(hasTitle(a, b) && hasText(a, b)) : !(hasTitle(a, b) || hasText(a, b))) return false;
    const known = (versions[a] ?? versions[b]) as Version;
    const current = { ...known, folder: known.folder.replace(/[^/]+\/$/, ''), order: CURRENT_ORDER };
    for (const page of [a, b]) versioned.set(page, versions[page] ?? current);
    return true;
  });
  return {
    groups: pages.map((_, page) => groups.firstOf(page)),
    versions: rankVersions(versions, versioned),
  };
}
