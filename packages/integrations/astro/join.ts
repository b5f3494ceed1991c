import { strengthOf } from './render/claim.js';
import { type Claim, type Entry, type Evidence, keyOf, type Note } from './render/note.js';

export interface Match {
  entry: Entry;
  /** The page shows the entry and no other route does, yet nothing says that the page is about it. */
  isQuoted: boolean;
}

/**
 * Showing an entry is not enough: banners, testimonials and featured posts are shown too.
 * Nor is a title that a whole site fetches, which is the site's name.
 */
function isConvincing({ passed, rendered, fetched, named, titled }: Evidence, hasOneRoute: boolean): boolean {
  if (named) return passed || rendered || fetched || titled;
  return titled && (passed || rendered || (fetched && hasOneRoute));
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
      const { passed, rendered } = evidence;
      const isOwn =
        (passed && rendered) || (strengthOf(evidence) === best && isConvincing(evidence, hasOneRoute));
      if (isOwn || (hasOneRoute && (passed || rendered))) matches.set(url, { entry, isQuoted: !isOwn });
    }
  }
  return matches;
}
