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
  const claimsByKey = new Map<string, (Claim & { url: string })[]>();
  const routesByKey = new Map<string, Set<string>>();
  for (const [url, { claim, route, uses }] of notes) {
    for (const key of uses) routesByKey.set(key, (routesByKey.get(key) ?? new Set<string>()).add(route));
    if (!claim) continue;
    const claims = claimsByKey.get(keyOf(claim.entry)) ?? [];
    claimsByKey.set(keyOf(claim.entry), claims);
    claims.push({ ...claim, url });
  }

  const matches = new Map<string, Match>();
  for (const [key, claims] of claimsByKey) {
    const hasOneRoute = routesByKey.get(key)?.size === 1;
    const best = claims.reduce((most, { evidence }) => Math.max(most, strengthOf(evidence)), 0);
    for (const { url, entry, evidence } of claims) {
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
