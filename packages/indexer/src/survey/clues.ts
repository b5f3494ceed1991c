import { type Draft, type Line, Role } from '../sources/html/draft.js';
import type { Link } from '../sources/page.js';
import type { BoxClue } from './boilerplate/boxes.js';
import { edgePrints, isAtEdge, printOfEdge } from './boilerplate/edges.js';
import { Of, print, printOfLine } from './boilerplate/fingerprints.js';
import { type Place, placeOf } from './boilerplate/repeats.js';
import { affixesOf, nameIn } from './boilerplate/titles.js';

/** What the survey needs of a built page. Every page's clues are in memory at once, so they hold no text. */
export interface Clues extends Place {
  /** Fingerprints, joined. */
  prints: string;
  /** The same for pages with one `<title>` and text; empty for a page without text. */
  identity: string;
  /** No element marks the content. */
  unmarked: boolean;
  boxes: BoxClue[];
  /** The lines that have links and may prove to be boilerplate, and their fingerprints. */
  linkLines: number[];
  linkPrints: string;
  /** Whether `data-search-body` or `data-pagefind-body` marks the content. */
  bodyMark?: 'search' | 'pagefind';
  /** How many robots meta tags say `noindex`. */
  noindex: number;
  /** A path from the site's host if it starts with one slash, else `//host/path`. */
  canonical?: string;
}

interface Content {
  lines: Line[];
  boxes: Omit<BoxClue, 'prints'>[];
  links: Link[];
}

/** A site's frame comes before and after the content, so a page's first and last blocks are enough. */
const [FIRST_BLOCKS, LAST_BLOCKS] = [48, 32];
const KEYWORDS = 8;
const BOX_LINES = 8;

export function cluesOf(
  draft: Draft,
  content: Content,
  stated: Pick<Clues, 'canonical' | 'bodyMark' | 'noindex'>,
): Clues {
  const { unmarked } = draft;
  const { texts } = draft.lines;
  const all = content.lines;
  const boxed = new Set(content.boxes.flatMap((box) => box.lines));
  const lines = boxed.size > 0 ? all.filter((_, line) => !boxed.has(line)) : all;
  const prints = [
    ...detailPrints(draft, lines),
    ...edgePrints(lines.filter(({ text }) => text !== draft.namedHeading)),
  ];
  if (unmarked)
    prints.push(
      ...[...lines.slice(0, FIRST_BLOCKS), ...lines.slice(FIRST_BLOCKS).slice(-LAST_BLOCKS)].map(printOfLine),
    );

  const mayRepeat = (line: number) =>
    unmarked ? line < FIRST_BLOCKS || line >= all.length - LAST_BLOCKS : isAtEdge(line, all.length);
  const linkLines = [...new Set(content.links.map(({ line = 0 }) => line))].filter(mayRepeat);
  return {
    unmarked,
    identity: texts && print(Of.Content, `${draft.documentTitle}\n${texts.length}\n${texts.slice(0, 2000)}`),
    prints: [...new Set(prints)].join(''),
    boxes: content.boxes.map((box) => ({
      prints: box.lines
        .slice(0, BOX_LINES)
        .map((line) => printOfLine(all[line]))
        .join(''),
      ...box,
    })),
    linkLines,
    linkPrints: linkLines
      .map((line) => (unmarked ? printOfLine(all[line]) : printOfEdge(all[line], all[line].text)))
      .join(''),
    ...placeOf(draft),
    ...stated,
  };
}

function detailPrints({ documentTitle, outerHeading, defaults }: Draft, lines: Line[]): string[] {
  const { prefixes, suffixes } = affixesOf(documentTitle);
  const topHeading = lines.find(({ role }) => role === Role.H1)?.text;
  const printsOf = (kind: Of, texts: (string | undefined)[]) =>
    texts.flatMap((text) => (text ? print(kind, text) : []));
  return [
    print(Of.Title, documentTitle),
    ...printsOf(Of.Suffix, suffixes.map(nameIn)),
    ...printsOf(Of.Prefix, prefixes.map(nameIn)),
    ...printsOf(Of.Keyword, defaults.keywords.slice(0, KEYWORDS)),
    ...printsOf(Of.TopHeading, [topHeading, outerHeading]),
    ...printsOf(Of.Description, [defaults.description]),
    ...printsOf(Of.Image, [defaults.image, defaults.picture]),
  ];
}
