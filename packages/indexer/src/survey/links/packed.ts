/** A page's links as one string, with a line for each: its URL, a tab, and its text. */
import { SURVEY } from '../../../../client/src/face/ranking.js';
import type { Link } from '../../sources/page.js';

export function packLinks(links: Link[]): { links: string; linkLines: number[] } {
  const places = new Map<string, number>();
  for (const { url, text, line = -1 } of links) {
    if (places.size === SURVEY.linksPerPage) break;
    // A link that is a whole sentence or a card still votes, but its text is no name for the page.
    const link = `${url}\t${text.length > SURVEY.longestLinkText ? '' : text}`;
    places.set(link, (places.get(link) ?? line) === line ? line : -1);
  }
  return { links: [...places.keys()].join('\n'), linkLines: [...places.values()] };
}

export const linesOfLinks = (packed: string): string[] => (packed ? packed.split('\n') : []);

export function unpackLink(line: string): Link {
  const tab = line.indexOf('\t');
  return { url: line.slice(0, tab), text: line.slice(tab + 1) };
}
