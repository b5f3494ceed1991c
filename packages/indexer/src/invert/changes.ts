/** Finds the pages of a language that differ from the last build's. */
import { haveSameValues } from '../common/same-values.js';
import type { Spool } from '../sources/collect/spool.js';
import type { SiteProfile } from '../sources/html/index.js';
import type { IndexedGroup } from './batch.js';
import type { PlannedGroup, PlannedPage } from './plan-groups.js';
import { pagesIn } from './run-batches.js';
import { sameReading } from './same-reading.js';

/** A language's groups as the last build had them, with all that their results depend on. */
export interface KeptGroups {
  profile: SiteProfile;
  planned: PlannedGroup[];
  indexed: IndexedGroup[];
}

export interface Changes {
  /** The pages that came, went or changed: as they were, and as they are. */
  before: PlannedPage[];
  after: PlannedPage[];
  /** For each planned group, its last result if that still holds. */
  kept: (IndexedGroup | undefined)[];
}

/** With more than this share of its pages changed, a language is quicker indexed whole. */
const MOST_CHANGED = 0.25;

/** A `floor` only says how to pack a page's text. `sameReading` compares that text, and the abbreviations. */
const isSamePage = (a: PlannedPage, b: PlannedPage) =>
  haveSameValues(a, b, ['floor', 'spooled', 'standing']) &&
  haveSameValues(a.standing, b.standing, ['abbreviations']);

/** Both lists are in the order of their ids. Gives none as soon as too many differ. */
function differing(
  was: PlannedPage[],
  is: PlannedPage[],
  isSame: typeof isSamePage,
): Pick<Changes, 'before' | 'after'> | undefined {
  const [before, after]: PlannedPage[][] = [[], []];
  for (let i = 0, j = 0; i < was.length || j < is.length; ) {
    const order = (was[i]?.id ?? Infinity) - (is[j]?.id ?? Infinity);
    if (order !== 0 || !isSame(was[i], is[j])) {
      if (order <= 0) before.push(was[i]);
      if (order >= 0) after.push(is[j]);
      if (Math.max(before.length, after.length) > is.length * MOST_CHANGED) return undefined;
    }
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return { before, after };
}

/** Gives none if the language is to be indexed whole. */
export function findChanges(
  last: KeptGroups,
  planned: PlannedGroup[],
  profile: SiteProfile,
  spool: Spool,
): Changes | undefined {
  const [was, is] = [last.planned, planned].map(pagesIn);
  const readsAlike = sameReading(
    { profile: last.profile, abbreviations: was[0].standing.abbreviations },
    { profile, abbreviations: is[0].standing.abbreviations },
    spool,
  );
  const differences = differing(was, is, (a, b) => isSamePage(a, b) && readsAlike(a, b));
  if (!differences) return undefined;

  const changed = new Set(differences.after);
  const places = new Map(last.planned.map(({ number }, place) => [number, place]));
  const kept = planned.map(({ number, quota, pages }) => {
    const place = places.get(number) ?? -1;
    const old: PlannedGroup | undefined = last.planned[place];
    const isSame =
      old?.quota === quota &&
      old.pages.length === pages.length &&
      pages.every(
        (page, at) =>
          !changed.has(page) && page.id === old.pages[at].id && page.floor === old.pages[at].floor,
      );
    return isSame ? last.indexed[place] : undefined;
  });
  return { ...differences, kept };
}
