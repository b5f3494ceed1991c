/** A page's links as one string, with a line for each: its URL, a tab, and its text. */
import { SURVEY } from '../../../../client/src/search/score/constants.js';
import type { Link } from '../../sources/page.js';

export function packLinks(links: Link[]): string {
  const lines = new Set<string>();
  for (const { url, text } of links) {
    if (lines.size === SURVEY.linksPerPage) break;
    // A link that is a whole sentence or a card still votes, but its text is no name for the page.
    lines.add(`${url}\t${text.length > SURVEY.longestLinkText ? '' : text}`);
  }
  return [...lines].join('\n');
}

export const linesOfLinks = (packed: string): string[] => (packed ? packed.split('\n') : []);

export function unpackLink(line: string): Link {
  const tab = line.indexOf('\t');
  return { url: line.slice(0, tab), text: line.slice(tab + 1) };
}
