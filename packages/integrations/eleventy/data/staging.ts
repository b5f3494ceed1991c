/** A staging site's `noindex`, when it is set in the site's data. The indexer knows the one in the HTML. */
import { isDeepStrictEqual } from 'node:util';
import type { Options } from '../../../indexer/src/index.js';
import { optOutOf } from '../../shared/page-data.js';
import type { Data } from '../host.js';
import type { Origins } from './origins.js';

export interface StagedPage {
  data: Data;
  origins: Origins;
}

/** An opt-out that speaks to crawlers, as `robots: noindex` does and `search: false` does not. */
const isForCrawlers = (optOut = '') => /index|robots/i.test(optOut) && !/search/i.test(optOut);

/**
 * Where global or layout data marks every page `noindex`, takes that mark off the pages' data, and gives a
 * warning to say so. A page keeps a mark that it has, or may have, written itself.
 */
export function liftStagingMark(pages: StagedPage[], option: Options['noindex']): string | undefined {
  if (option === 'skip' || pages.length === 0) return undefined;
  const { global, layout } = pages[0].origins;
  const mark = Object.entries({ ...global, ...layout }).find(
    ([key, value]) =>
      isForCrawlers(optOutOf({ [key]: value })) && pages.every(({ data }) => optOutOf({ [key]: data[key] })),
  );
  if (!mark) return undefined;

  const [key, value] = mark;
  for (const { data, origins } of pages) {
    const isInherited = origins.frontMatter && !(key in origins.frontMatter);
    if (isInherited && isDeepStrictEqual(data[key], value)) delete data[key];
  }
  if (option === 'index') return undefined;
  return (
    `the site's data gives every page "${optOutOf({ [key]: value })}", as on a staging site, so that was ignored. ` +
    'Set the option "noindex" to "skip" to obey it, or to "index" to end this warning'
  );
}
