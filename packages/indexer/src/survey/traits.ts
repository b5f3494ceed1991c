/** What the survey needs of a page to rank it among the others. It is gathered while the page is read. */
import { SURVEY } from '../../../client/src/search/score/constants.js';
import type { Abbreviation, Link } from '../sources/page.js';
import { findAbbreviations } from './abbreviations.js';
import { signatureOf } from './copies/signature.js';
import { packLinks } from './links/packed.js';

/** Every page's traits are in memory at once, so they are small. */
export interface Traits {
  title: string;
  /** Characters of content. */
  length: number;
  /** See `signatureOf`. */
  signature: string;
  /** See `packLinks`. */
  links: string;
  abbreviations: Abbreviation[];
}

/** A slice of a string keeps the whole string in memory, and a copy does not. */
const copyOf = (text: string) => Buffer.from(text).toString();

export function traitsOf(title: string, text: string, links: Link[] = []): Traits {
  return {
    title: copyOf(title),
    length: text.length,
    signature: signatureOf(text.slice(0, SURVEY.comparedLength)),
    links: packLinks(links),
    abbreviations: findAbbreviations(text).map(([short, long]) => [copyOf(short), copyOf(long)]),
  };
}

export const NO_TRAITS = traitsOf('', '');
