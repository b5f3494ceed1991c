/** Finds the pages that a change to the site's boilerplate or abbreviations reaches, though nobody edited them. */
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

/** Gives a test of whether a page comes out the same under both. Reading it is far quicker than indexing it. */
export function sameUnderBoth(was: SiteFacts, is: SiteFacts, spool: Spool): (page: PlannedPage) => boolean {
  if (isSameValue(was, is)) return () => true;
  const hasSameProfile = isSameValue(was.profile, is.profile);
  const [oldForms, newForms] = [was, is].map(({ abbreviations }) => otherFormFinder(abbreviations));
  return (planned) => {
    const [stored] = loadPages([planned], spool);
    const page = restore(stored, is.profile);
    return (
      (hasSameProfile || isSameValue(restore(stored, was.profile), page)) &&
      isSameValue(abbreviationNames(page, oldForms), abbreviationNames(page, newForms))
    );
  };
}
