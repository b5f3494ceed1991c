/** What the survey needs of a page to rank it among the others. It is gathered while the page is read. */
import { SURVEY } from '../../../client/src/face/ranking.js';
import { copyOf } from '../common/code-units.js';
import type { Abbreviation, Page } from '../sources/page.js';
import { findAbbreviations } from './abbreviations.js';
import { signatureOf } from './copies/signature.js';
import { packLinks } from './links/packed.js';
import { type Quotes, quotesOf } from './quotes/cards.js';

/** Every page's traits are in memory at once, so they are small. */
export interface Traits {
  title: string;
  date?: number;
  /** The line of the content whose `<time>` gave the date, or -1. */
  dateLine: number;
  /** Characters of content. */
  length: number;
  /** See `signatureOf`. */
  signature: string;
  /** See `packLinks`. */
  links: string;
  /** For each of `links`, the line of the content that holds it; -1 if several do, or it is not known. */
  linkLines: number[];
  abbreviations: Abbreviation[];
  quotes: Quotes;
}

/** What a source knows of a page besides. */
interface Extras {
  /** What lists may call it. */
  otherTitles?: string[];
  dateLine?: number;
  /** Those that its markup spells out. */
  abbreviations?: Abbreviation[];
  /** The content, joined. */
  text?: string;
}

/** An `<abbr>` also holds dates and tooltips, which are no abbreviations. */
const isAbbreviation = ([short, long]: Abbreviation) =>
  /^\p{Lu}[\p{L}\d]{1,9}$/u.test(short) && long.length > short.length && long.length <= 80;

export function traitsOf(
  {
    title,
    description,
    date,
    content,
    links = [],
  }: Pick<Page, 'title' | 'description' | 'date' | 'content' | 'links'>,
  {
    otherTitles = [],
    dateLine = -1,
    abbreviations = [],
    text = content.map((passage) => passage.text).join('\n'),
  }: Extras = {},
): Traits {
  const packed = packLinks(links);
  const spelledOut = new Map([...findAbbreviations(text), ...abbreviations.filter(isAbbreviation)]);
  return {
    title: copyOf(title),
    date,
    dateLine,
    length: text.length,
    signature: signatureOf(text.slice(0, SURVEY.comparedLength)),
    links: copyOf(packed.links),
    linkLines: packed.linkLines,
    quotes: quotesOf({ titles: [title, ...otherTitles], description, content }, links),
    abbreviations: [...spelledOut].map(([short, long]) => [copyOf(short), copyOf(long)]),
  };
}

export const NO_TRAITS = traitsOf({ title: '', content: [] });
