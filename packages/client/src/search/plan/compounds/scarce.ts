import { BODY } from '../../../format/manifest.js';
import { RANKING } from '../../score/constants.js';
import type { TermMatch } from '../lookup.js';

/**
 * Whether little matches a word: only a few pages have it, and none outside its body text. Looking for it inside other
 * words, or as two words, costs round trips, which a rare name that a page defines should not pay.
 */
export function isScarce(matches: TermMatch[]): boolean {
  const pages = new Set<number>();
  for (const { member, postings } of matches) {
    for (const posting = member.index.readPostings(postings); posting.next(); ) {
      pages.add(member.offset + posting.page);
      if (posting.field !== BODY || pages.size > RANKING.scarce) return false;
    }
  }
  return true;
}
