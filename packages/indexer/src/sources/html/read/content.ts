import { isHeading, Role } from '../draft.js';
import { type Block, Verdict } from './blocks.js';
import { Context } from './context.js';
import { isToolLabel } from './controls.js';
import type { Note } from './frame.js';
import { isFootnote } from './furniture.js';
import { type Lines, linesOf } from './lines.js';
import type { Reader } from './reader.js';
import { normalize } from './text.js';

/** A lone article with less than this share of the text, and no `<h1>`, is a teaser. */
const ARTICLE_SHARE = 1 / 3;

export interface Content extends Lines {
  /** No element marks the content, so the blocks that repeat across the site are to be dropped. */
  unmarked: boolean;
  /** The first `<h1>` outside the content. */
  outerHeading: string;
  /** The first `<h1>`, if it is in the site's header or links to the home page. */
  bannerHeading: string;
  /** The first box whose class calls it a title. */
  namedHeading: string;
  breadcrumb: string[];
  /** The notes that are about this page. */
  notes: Note[];
  /** The `lang` of the element that holds most of it. */
  language: string;
  /** The passages of `<main>` that lie outside the owner's marks. */
  passedOver: string[];
}

type Scope = (place: { context: number; article: number }) => boolean;

/** Chooses the content from all that was read of a page. */
export function chooseContent(reader: Reader): Content {
  const { blocks, buffer } = reader.writer;
  reader.furniture.mark(blocks);
  const slice = (start: number, end: number) =>
    buffer.unusual ? normalize(buffer.slice(start, end)) : buffer.slice(start, end);
  const textOf = (block?: Block) => (block ? slice(block.start, block.end) : '');

  const scope = findScope(reader);
  const inside = scope ? blocks.filter(scope) : blocks;
  const isKept = keptBlocks(inside, scope !== undefined);
  const titles = blocks.filter((block) => block.role === Role.H1 && block.verdict === Verdict.Content);
  const own = reader.articles === 1 ? 1 : titles.find((block) => !scope || scope(block))?.article;
  const notes = reader.inlines.notes.filter(
    (note) =>
      (!scope || scope(note)) && (note.article === 0 ? scope || note.kind !== 'tag' : note.article === own),
  );

  const isMarked = (reader.seen & (Context.Body | Context.Root)) !== 0;
  // Footnotes belong to their page wherever they stand, unless the owner has said what does.
  const isContent = (block: Block) =>
    (!scope || scope(block) || (!isMarked && isFootnote(block))) && isKept(block);
  const isPassedOver = (block: Block) =>
    block.context & Context.Main && block.verdict === Verdict.Content && !isContent(block);

  const { lines, boxes, links, abbreviations, lineOfBlock } = linesOf(reader, isContent, slice);
  return {
    lines,
    boxes,
    links,
    abbreviations,
    lineOfBlock,
    language: languageOf(reader, inside, own),
    passedOver: isMarked ? blocks.filter(isPassedOver).slice(0, 20).map(textOf) : [],
    unmarked: !scope,
    outerHeading: textOf(scope && titles.find((block) => !scope(block))),
    bannerHeading: textOf(titles[0]?.context & Context.Banner ? titles[0] : undefined),
    namedHeading: textOf(inside.find((block) => block.context & Context.Titled && isKept(block))),
    breadcrumb: blocks
      .filter((block) => block.context & Context.Breadcrumb && block.verdict >= Verdict.Suspect)
      .slice(0, 24)
      .map(textOf)
      .filter((text) => !isToolLabel(text)),
    notes,
  };
}

function languageOf({ head }: Reader, blocks: Block[], article = 0): string {
  const language = head.articleLanguages[article];
  if (!language) return head.mainLanguage;
  const lead = blocks.reduce(
    (sum, block) => sum + (block.end - block.start) * (block.article === article ? 1 : -1),
    0,
  );
  return lead > 0 ? language : head.mainLanguage;
}

function findScope({ writer: { blocks }, seen, articles }: Reader): Scope | undefined {
  const marks = seen & (Context.Body | Context.Root);
  if (marks) return ({ context }) => (context & marks) === marks;
  // An empty <main> waits for a script to fill it, unless the owner has emptied it.
  const isEmptied = seen & Context.Main && seen & Context.Excluded;
  if (isEmptied || blocks.some((block) => block.context & Context.Main))
    return ({ context }) => (context & Context.Main) !== 0;
  if (articles !== 1) return undefined;
  let total = 0;
  let inArticle = 0;
  for (const { verdict, article, role, start, end, box } of blocks) {
    if (verdict !== Verdict.Content || box) continue;
    if (article && role === Role.H1) return ({ article }) => article === 1;
    total += end - start;
    if (article) inArticle += end - start;
  }
  return inArticle > total * ARTICLE_SHARE ? ({ article }) => article === 1 : undefined;
}

/** Gives the test of which blocks are content. What looks like navigation passes when the page has nothing else. */
function keptBlocks(blocks: Block[], marked: boolean): (block: Block) => boolean {
  const usual = marked ? Verdict.LinkList : Verdict.Content;
  // The survey decides on a box that only its name speaks against, be it all links or not.
  const isUsual = ({ verdict, box }: Block) => verdict <= (box ? Verdict.LinkList : usual);
  if (blocks.some((block) => isUsual(block) && !block.box && !isHeading(block.role))) return isUsual;
  const heading = blocks.find((block) => block.verdict === Verdict.Content && !block.box);
  if (!heading) return (block) => block.verdict <= Verdict.Suspect;
  return (block) =>
    block.verdict <= (block.start > heading.start ? Verdict.TableOfContents : Verdict.Content);
}
