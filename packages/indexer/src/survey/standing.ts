/** Works out how each page of one language stands among the others: its links, its copies and its kind. */
import type { Standing } from '../sources/page.js';
import { agreeAbbreviations } from './abbreviations.js';
import { findCopies } from './copies/groups.js';
import { countLinks } from './links/votes.js';
import type { SurveyMemory } from './memory.js';
import { kindOf } from './minor-pages.js';
import type { OwnText } from './own-text.js';
import type { Selected } from './select.js';

/**
 * Without `lendsWords`, no page gets words from another. That is for a site with `transformText`, which may
 * hide text that the survey sees.
 */
export function withStandings(pages: OwnText[], lendsWords: boolean, memory: SurveyMemory): Selected[] {
  const { groups, versions } = findCopies(pages, memory);
  const inbound = memory.reuse(
    'links',
    pages,
    ({ page, traits }, at) => ({ url: page.url, links: traits.links, group: groups[at] }),
    countLinks,
    { lists: [groups] },
  );
  const abbreviations = lendsWords ? agreeAbbreviations(pages.map(({ traits }) => traits.abbreviations)) : [];
  const hasCopies = new Set(groups.filter((first, at) => first !== at));
  const originals = groups.map((first) => (hasCopies.has(first) ? pages[first].page.url : undefined));
  const lengths = pages.filter((_, at) => inbound[at].votes).map(({ traits }) => traits.length);
  const typical = Int32Array.from(lengths).sort()[lengths.length >> 1] ?? 0;

  function select({ page, traits, omitted, quotesDate, lent }: OwnText, at: number): Selected {
    const { votes, linkTexts } = inbound[at];
    const standing: Standing = {
      votes,
      linkTexts: lendsWords ? linkTexts : [],
      abbreviations,
      kind: kindOf(page.url, traits, votes, typical),
      copyOf: originals[at],
      version: versions[at],
    };
    if (omitted.length > 0) standing.omitted = omitted;
    if (quotesDate) standing.quotesDate = true;
    if (lent) standing.lent = lent;
    return { standing, ...page };
  }
  return memory.map('standings', pages, select, {
    lists: [inbound, originals, versions],
    shared: [abbreviations, typical],
  });
}
