/**
 * Tells whether a page must be indexed again, where that takes a look at its text. A change to the site's boilerplate or
 * abbreviations reaches pages that nobody edited. And a page that was read again, for a new entry in its sidebar, may
 * have the same text in other bytes.
 */
import { isSameValue } from '../common/same-values.js';
import type { Spool } from '../sources/collect/spool.js';
import type { SiteProfile } from '../sources/html/index.js';
import type { Abbreviation } from '../sources/page.js';
import { otherFormFinder } from '../survey/abbreviations.js';
import { restore } from './batch.js';
import { abbreviationNames } from './other-names.js';
import type { PlannedPage } from './plan-groups.js';
import { loadPages } from './run-batches.js';

/** All that a page's terms and text take from the site as a whole. */
export interface SiteFacts {
  profile: SiteProfile;
  abbreviations: Abbreviation[];
}

/** Gives a test of whether two versions of a page, each under its own facts, come out the same. */
export function sameReading(
  was: SiteFacts,
  is: SiteFacts,
  spool: Spool,
): (before: PlannedPage, after: PlannedPage) => boolean {
  const hasSameProfile = isSameValue(was.profile, is.profile);
  const finders = isSameValue(was.abbreviations, is.abbreviations)
    ? undefined
    : [was, is].map(({ abbreviations }) => otherFormFinder(abbreviations));
  const read = (page: PlannedPage, { profile }: SiteFacts) => restore(loadPages([page], spool)[0], profile);
  return (before, after) => {
    const hasSameText = hasSameProfile && isSameValue(before.spooled, after.spooled);
    if (hasSameText && !finders) return true;
    const page = read(after, is);
    if (!hasSameText && !isSameValue(read(before, was), page)) return false;
    return !finders || isSameValue(abbreviationNames(page, finders[0]), abbreviationNames(page, finders[1]));
  };
}
