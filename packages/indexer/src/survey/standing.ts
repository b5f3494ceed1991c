/** Works out how each page of one language stands among the others: its links, its copies and its kind. */
import type { Standing } from '../sources/page.js';
import { agreeAbbreviations } from './abbreviations.js';
import { findCopies } from './copies/groups.js';
import { countLinks } from './links/votes.js';
import type { SurveyMemory } from './memory.js';
import { kindOf } from './minor-pages.js';
import type { Traits } from './traits.js';

/**
 * Without `lendsWords`, no page gets words from another. That is for a site with `transformText`, which may
 * hide text that the survey sees.
 */
export function findStandings(
  pages: { url: string; traits: Traits }[],
  lendsWords: boolean,
  memory: SurveyMemory,
): Standing[] {
  const { groups, versions } = findCopies(
    pages.map(({ url, traits: { title, signature } }) => ({ url, title, signature })),
    memory,
  );
  const inbound = memory.reuse(
    'links',
    pages.map(({ url, traits }, page) => ({ url, links: traits.links, group: groups[page] })),
    countLinks,
  );
  const abbreviations = lendsWords ? agreeAbbreviations(pages.map(({ traits }) => traits.abbreviations)) : [];
  const hasCopies = new Set(groups.filter((first, page) => first !== page));
  const lengths = pages
    .flatMap(({ traits }, page) => (inbound[page].votes ? [traits.length] : []))
    .sort((a, b) => a - b);
  return pages.map(({ url, traits }, page) => ({
    votes: inbound[page].votes,
    linkTexts: lendsWords ? inbound[page].linkTexts : [],
    abbreviations,
    kind: kindOf(url, traits, inbound[page].votes, lengths[lengths.length >> 1] ?? 0),
    copyOf: hasCopies.has(groups[page]) ? pages[groups[page]].url : undefined,
    version: versions[page],
  }));
}
