import type { Link } from '../../page.js';
import { isAnchor } from './anchors.js';
import { type Block, isHeading, Role, Verdict } from './blocks.js';
import { Context } from './context.js';
import { isToolLabel } from './controls.js';
import type { Note } from './frame.js';
import { isLinkOnly } from './furniture.js';
import type { Reader } from './reader.js';
import { addLine, type Line } from './terms.js';
import { cleanValue, hasWord, normalize } from './text.js';

/** A link repeats the title of another page, which should outrank the page that lists it. */
const LINK_LIST_WEIGHT = 0.25;
/** A lone article with less than this share of the text, and no `<h1>`, is a teaser. */
const ARTICLE_SHARE = 1 / 3;
const SEPARATORS = /^[\s·•|»«›‹>/→←—–-]*$/;

export interface Content {
  lines: Line[];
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
  /** Those in the content, with their URLs as written. */
  links: Link[];
}

type Scope = (place: { context: number; article: number }) => boolean;

/** Chooses the content from all that was read of a page. */
export function chooseContent(reader: Reader): Content {
  const { blocks, buffer } = reader.writer;
  reader.furniture.mark(blocks);
  const all = buffer.slice(0);
  const slice = (start: number, end: number) =>
    buffer.unusual ? normalize(all.slice(start, end)) : all.slice(start, end);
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

  const isContent = (block: Block) => (!scope || scope(block)) && isKept(block);
  const lines = linesOf(reader, isContent, slice);
  const links = reader.inlines.found
    .filter(({ block }) => block < blocks.length && isContent(blocks[block]))
    .map(({ href, start, end }) => ({ url: href, text: slice(start, end).trim() }));

  return {
    lines,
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
    links,
  };
}

function linesOf(
  { writer: { blocks }, inlines: { notes } }: Reader,
  isContent: (block: Block) => boolean,
  slice: (start: number, end: number) => string,
): Line[] {
  const definitions = notes.filter(({ kind, value }) => kind === 'definition' && hasWord(value));
  const lines: Line[] = [];
  let next = 0;
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    if (!isContent(block)) continue;
    const { start, end, codeEnd, verdict } = block;
    const text = slice(start, end);
    if (block.role === Role.Body && isFiller(block, text)) continue;
    const listed = verdict === Verdict.LinkList || verdict === Verdict.TableOfContents;
    const line: Line = {
      text,
      role: listed && !isHeading(block.role) ? Role.Body : block.role,
      anchor: listed ? '' : block.anchor,
      weight: listed ? block.weight * LINK_LIST_WEIGHT : block.weight,
      linked: isLinkOnly(block),
    };
    // A term defined in a sentence comes before it, so that the sentence stays whole.
    for (; next < definitions.length && definitions[next].block <= index; next++) {
      const { value, anchor: id, block: holder } = definitions[next];
      const anchor = isAnchor(id) ? id : '';
      if (holder === index) lines.push({ ...line, text: cleanValue(value), role: Role.Term, anchor });
    }
    const code = line.role >= Role.Term && codeEnd ? slice(start, Math.min(codeEnd, end)) : '';
    addLine(lines, line, code);
  }
  return lines;
}

function isFiller({ clickable, verdict }: Block, text: string): boolean {
  return (
    (text.length <= 8 && SEPARATORS.test(text)) ||
    (clickable && verdict === Verdict.Content && isToolLabel(text))
  );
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
  for (const { verdict, article, role, start, end } of blocks) {
    if (verdict !== Verdict.Content) continue;
    if (article && role === Role.H1) return ({ article }) => article === 1;
    total += end - start;
    if (article) inArticle += end - start;
  }
  return inArticle > total * ARTICLE_SHARE ? ({ article }) => article === 1 : undefined;
}

/** What looks like navigation stays when the page has nothing else. */
function keptBlocks(blocks: Block[], marked: boolean): (block: Block) => boolean {
  const usual = marked ? Verdict.LinkList : Verdict.Content;
  if (blocks.some((block) => block.verdict <= usual && !isHeading(block.role))) {
    return (block) => block.verdict <= usual;
  }
  const heading = blocks.find((block) => block.verdict === Verdict.Content);
  if (!heading) return (block) => block.verdict <= Verdict.Suspect;
  return (block) =>
    block.verdict <= (block.start > heading.start ? Verdict.TableOfContents : Verdict.Content);
}
