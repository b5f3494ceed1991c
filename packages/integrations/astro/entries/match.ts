import { strengthOf } from '../render/claim.js';
import { type Claim, type Entry, type Evidence, keyOf, type Note } from '../render/note.js';

export interface Match {
  entry: Entry;
  /**
   * The page shows the entry and may be about it, but that is in doubt, or another page has a better claim.
   * Such a page follows the entry's opt-out, and takes nothing else from it.
   */
  isQuoted: boolean;
}

/**
 * Showing an entry does not make a page its own: banners, testimonials and featured posts are shown too.
 * The URL or the headline must agree. A fetched entry's title counts only if one route fetches it, since a
 * layout may fetch an entry of settings whose title, the site's name, starts every page's.
 */
function isConvincing(evidence: Evidence, hasOneRoute: boolean): boolean {
  const { passed, rendered, fetched, copied, named, titled } = evidence;
  if (named) return passed || rendered || fetched || titled;
  return titled && (passed || rendered || copied || (fetched && hasOneRoute));
}

/** Settles which pages are an entry's own, since a home page or a tag page can show the entry too. */
export function matchEntries(notes: Iterable<[url: string, note: Note]>): Map<string, Match> {
  const claimsByKey = new Map<string, [url: string, claim: Claim][]>();
  /** For each entry that is used: the route that does so, or `undefined` if several do. */
  const onlyRoutes = new Map<string, string | undefined>();
  for (const [url, { claim, route, uses }] of notes) {
    for (const key of uses) {
      if (!onlyRoutes.has(key)) onlyRoutes.set(key, route);
      else if (onlyRoutes.get(key) !== route) onlyRoutes.set(key, undefined);
    }
    if (!claim) continue;
    const key = keyOf(claim.entry);
    const claims = claimsByKey.get(key);
    if (claims) claims.push([url, claim]);
    else claimsByKey.set(key, [[url, claim]]);
  }

  const matches = new Map<string, Match>();
  for (const [key, claims] of claimsByKey) {
    const hasOneRoute = onlyRoutes.get(key) !== undefined;
    const best = claims.reduce((most, [, { evidence }]) => Math.max(most, strengthOf(evidence)), 0);
    for (const [url, { entry, evidence }] of claims) {
      const { passed, rendered, named, titled } = evidence;
      // An entry may have several pages, such as one to print. Each of them is beyond doubt by itself.
      const isCertain = rendered && (passed || (named && titled));
      const isOwn = isCertain || (strengthOf(evidence) === best && isConvincing(evidence, hasOneRoute));
      const isQuoted = hasOneRoute ? passed || rendered : rendered && (named || titled);
      if (isOwn || isQuoted) matches.set(url, { entry, isQuoted: !isOwn });
    }
  }
  return matches;
}
