import type { Draft } from '../sources/html/draft.js';
import { Role } from '../sources/html/read/blocks.js';
import type { Line } from '../sources/html/read/terms.js';
import { Of, print, printOfLine } from './boilerplate/fingerprints.js';
import { affixesOf } from './boilerplate/titles.js';

/** What the survey needs of a page. Every page's clues are in memory at once, so they hold no text. */
export interface Clues {
  url: string;
  language?: string;
  /** Fingerprints, joined. */
  prints: string;
  /** No element marks the content. */
  unmarked?: true;
  /** Whether `data-search-body` or `data-pagefind-body` marks the content. */
  bodyMark?: 'search' | 'pagefind';
  /** How many robots meta tags say `noindex`. */
  noindex: number;
  /** A path from the site's host if it starts with one slash, else `//host/path`. */
  canonical?: string;
}

/** A site's frame comes before and after the content, so a page's first and last blocks are enough. */
const [FIRST_BLOCKS, LAST_BLOCKS] = [48, 32];
const KEYWORDS = 8;

export function cluesOf(
  draft: Draft,
  lines: Line[],
  stated: Pick<Clues, 'canonical' | 'bodyMark' | 'noindex'>,
): Clues {
  const { url, documentTitle, defaults, details, unmarked } = draft;
  const { prefixes, suffixes } = affixesOf(documentTitle);
  const topHeading = lines.find(({ role }) => role === Role.H1)?.text;
  const prints = [
    print(Of.Title, documentTitle),
    ...suffixes.map((text) => print(Of.Suffix, text)),
    ...prefixes.map((text) => print(Of.Prefix, text)),
    ...defaults.keywords.slice(0, KEYWORDS).map((text) => print(Of.Keyword, text)),
  ];
  for (const text of [topHeading, draft.outerHeading]) if (text) prints.push(print(Of.TopHeading, text));
  if (defaults.description) prints.push(print(Of.Description, defaults.description));
  if (defaults.image) prints.push(print(Of.Image, defaults.image));
  prints.push(print(Of.Content, draft.lines.texts.slice(0, 2000)));
  if (unmarked) {
    const edges = [...lines.slice(0, FIRST_BLOCKS), ...lines.slice(FIRST_BLOCKS).slice(-LAST_BLOCKS)];
    prints.push(...edges.map(printOfLine));
  }

  const clues: Clues = { url, ...stated, prints: [...new Set(prints)].join('') };
  if (details.language) clues.language = details.language;
  if (unmarked) clues.unmarked = true;
  return clues;
}
