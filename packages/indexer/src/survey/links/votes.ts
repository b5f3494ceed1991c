/** Counts the site's links to each of its pages, and gathers their words. */
import { SURVEY } from '../../../../client/src/face/ranking.js';
import { compareText } from '../../common/compare.js';
import type { LinkText } from '../../sources/page.js';
import { linesOfLinks, unpackLink } from './packed.js';
import { targetFinder } from './targets.js';
import { isVague } from './vague.js';

export interface Linker {
  url: string;
  /** See `packLinks`. */
  links: string;
  /** The same for pages that are copies of each other. */
  group: number;
}

export interface Inbound {
  votes: number;
  /** The most voted first. */
  linkTexts: LinkText[];
}

/** One URL with one text, and the pages that have such a link. */
interface SharedLink {
  path: string;
  anchor: string;
  text: string;
  sources: number[];
}

interface VotedText extends Omit<LinkText, 'votes'> {
  voters: Set<number>;
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

function gatherLinks(pages: Linker[]): SharedLink[] {
  const shared = new Map<string, SharedLink>();
  pages.forEach(({ links }, source) => {
    for (const line of linesOfLinks(links)) {
      const known = shared.get(line);
      if (known) known.sources.push(source);
      else {
        const { url, text } = unpackLink(line);
        const [address, fragment = ''] = url.split('#');
        shared.set(line, { path: address.split('?')[0], anchor: decoded(fragment), text, sources: [source] });
      }
    }
  });
  // A link that most pages have is the template's, wherever in the page it stands.
  const most = Math.max(SURVEY.fewestTemplateLinks - 1, pages.length * SURVEY.templateShare);
  return [...shared.values()].filter(({ sources }) => sources.length <= most);
}

/** The texts that lead to so many different pages that they name none, as "Next" does. */
function unspecificTexts(linksTo: SharedLink[][], pages: Linker[]): Set<string> {
  const targets = new Map<string, Set<number>>();
  linksTo.forEach((links, target) => {
    for (const { text } of links)
      targets.set(text, (targets.get(text) ?? new Set()).add(pages[target].group));
  });
  return new Set([...targets].flatMap(([text, { size }]) => (size > SURVEY.mostTargets ? [text] : [])));
}

/** `pages` are those of one index, so that links from a page which is left out count for nothing. */
export function countLinks(pages: Linker[]): Inbound[] {
  const all = gatherLinks(pages);
  const urls = pages.map(({ url }) => url);
  const find = targetFinder(urls, new Set(all.map(({ path }) => path)));
  const linksTo = pages.map((): SharedLink[] => []);
  for (const link of all) linksTo[find(link.path) ?? -1]?.push(link);
  const unspecific = unspecificTexts(linksTo, pages);

  return linksTo.map((links, target) => {
    // Copies of a page have one vote between them, and none for each other.
    const own = pages[target].group;
    const voters = new Set<number>();
    const texts = new Map<string, VotedText>();
    for (const { anchor, text, sources } of links) {
      const groups = sources.map((source) => pages[source].group).filter((group) => group !== own);
      for (const group of groups) voters.add(group);
      if (groups.length === 0 || unspecific.has(text) || isVague(text)) continue;
      const key = `${anchor}\t${text.toLowerCase()}`;
      const voted = texts.get(key) ?? { anchor, text, voters: new Set() };
      texts.set(key, voted);
      for (const group of groups) voted.voters.add(group);
    }
    return { votes: voters.size, linkTexts: fairShare([...texts.values()]) };
  });
}

/** Lets each page give only a few different texts to one page or section. */
function fairShare(texts: VotedText[]): LinkText[] {
  const given = new Map<string, number>();
  const counted = texts
    .sort((a, b) => b.voters.size - a.voters.size || compareText(a.text, b.text))
    .map(({ anchor, text, voters }) => {
      let votes = 0;
      for (const voter of voters) {
        const key = `${voter} ${anchor}`;
        const count = given.get(key) ?? 0;
        given.set(key, count + 1);
        if (count < SURVEY.textsPerVoter) votes++;
      }
      return { anchor, text, votes };
    });
  return counted.filter(({ votes }) => votes);
}
