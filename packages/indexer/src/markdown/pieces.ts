import { BuildError } from '../errors.js';
import { MAX_DEPTH } from '../limits.js';
import { escapeHtml, type Stash } from './stash.js';

// remark needs a thousand times a text's size in memory, and quadratic time on long lists, deep nesting and
// paragraphs full of marks. These bounds keep both linear. Ordinary documents reach none of them.

/** A piece ends at the next heading once it has this many characters; see `endsBefore`. */
const PIECE_SIZE = 48 * 1024;
/** What a line counts for on top of its characters, since each may be a list item or a table row. */
const LINE_SIZE = 24;
/** The most characters of one line, code block or HTML block that the parser is given. */
const BLOCK_SIZE = 16 * 1024;
/** The most inline marks in one paragraph. */
const MARKS = 400;
/** Quotes and lists opened on one line, and columns of indentation. */
const CONTAINERS = 16;
const INDENT = 80;

const FENCE = /^[ \t]*(?:[-*+] +|\d+[.)] +)?(`{3,}(?=[^`]*$)|~{3,})/;
const RAW_HTML = /^ {0,3}<(?:!--|(script|style|pre|textarea)(?=[\s>]|$))/i;
const CONTAINER = /[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t]|\[\^[^\]\s]{1,99}\]:)/y;
const STARTS_BLOCK = /^[ \t>]*(?:$|[-*+] |1[.)] |#{1,6} )/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ \t|:-]+$/;

function countMarks(text: string): number {
  const marks = /[*[\]<~`{|]|(?<![a-z\d])_|_(?![a-z\d])/gi;
  let count = 0;
  while (count <= MARKS && marks.test(text)) count++;
  return count;
}

/** Cuts a document between blocks into pieces that can each be parsed alone, and stashes what cannot be. */
export function* piecesOf(text: string, stash: Stash, file: string): Generator<string> {
  const lines = text.split('\n');
  let piece: string[] = [];
  let [size, marks] = [0, 0];
  let tableRule: string | undefined;

  for (let at = 0; at < lines.length; ) {
    const end = endOfLiteral(lines, at);
    const part = end ? literal(lines.slice(at, end), stash) : tame(lines[at], stash, file);
    const isInParagraph = !end && !tableRule && !STARTS_BLOCK.test(part);
    const added = end ? 0 : countMarks(part);
    marks = isInParagraph ? marks + added : added;

    if (marks > MARKS || endsBefore(part, piece.at(-1), size)) {
      yield piece.join('\n');
      // The rows that follow need a head, if only an empty one, to remain a table.
      piece = tableRule ? [tableRule.replace(/[:-]+/g, stash.put('')), tableRule] : [];
      [size, marks] = [0, added];
    }
    if (end || STARTS_BLOCK.test(part)) tableRule = undefined;
    else if (TABLE_RULE.test(part) && countCells(part) === countCells(piece.at(-1) ?? '')) tableRule = part;
    piece.push(part);
    size += part.length + LINE_SIZE + added * 4;
    at = end ?? at + 1;
  }
  yield piece.join('\n');
}

const countCells = (row: string) =>
  row
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/).length;

/** The larger a piece has grown, the less clean a cut will do. */
function endsBefore(line: string, previous: string | undefined, size: number): boolean {
  if (size < PIECE_SIZE) return false;
  if (size > 3 * PIECE_SIZE) return true;
  return previous === '' && (size > 2 * PIECE_SIZE ? /^\S/ : /^#{1,6} /).test(line);
}

/** If a code block or a raw HTML block starts on this line, the line after its last. */
function endOfLiteral(lines: string[], start: number): number | undefined {
  const fence = FENCE.exec(lines[start])?.[1];
  const raw = fence ? null : RAW_HTML.exec(lines[start]);
  if (!fence && !raw) return undefined;
  const closes = (line: string) =>
    fence
      ? isFence(line, fence)
      : line.toLowerCase().includes(raw?.[1] ? `</${raw[1].toLowerCase()}>` : '-->');
  let at = fence ? start + 1 : start;
  while (at < lines.length && !closes(lines[at])) at++;
  return at + 1;
}

function isFence(line: string, fence: string): boolean {
  const mark = line.trim();
  return mark.startsWith(fence) && /^(?:`+|~+)$/.test(mark);
}

function literal(lines: string[], stash: Stash): string {
  const whole = lines.join('\n');
  const isHeavy = whole.length > BLOCK_SIZE || countMarks(whole) > MARKS;
  if (!isHeavy && lines.every((line) => containersOf(line).depth <= CONTAINERS)) return whole;
  const indent = /^ {0,80}/.exec(whole)?.[0] ?? '';
  if (!FENCE.test(lines[0])) return indent + stash.put(whole, whole);
  const code = lines.slice(1, FENCE.test(lines.at(-1) ?? '') ? -1 : undefined).join('\n');
  return indent + stash.put(code, `<pre>${escapeHtml(stash.asCode(code))}</pre>`);
}

function containersOf(line: string): { depth: number; end: number } {
  let [depth, end] = [0, 0];
  CONTAINER.lastIndex = 0;
  while (depth <= MAX_DEPTH && CONTAINER.test(line)) [depth, end] = [depth + 1, CONTAINER.lastIndex];
  return { depth, end };
}

/** Gives a line that is cheap to parse and has the same words. */
function tame(source: string, stash: Stash, file: string): string {
  if (/^[\s*_-]*$/.test(source) && source.length > CONTAINERS && !source.startsWith('---')) return '';
  const { depth, end } = containersOf(source);
  if (depth > MAX_DEPTH) {
    throw new BuildError({
      file,
      cause: `has quotes or lists nested more than ${MAX_DEPTH} deep, the limit`,
    });
  }
  let line = depth > CONTAINERS ? `> ${source.slice(end)}` : source;
  if (line.search(/\S/) > INDENT) line = `- ${line.trimStart()}`;
  if (line.length <= BLOCK_SIZE && countMarks(line) <= MARKS) return line;
  const lead = /^(?:#{1,6} )?/.exec(line)?.[0] ?? '';
  return lead + stash.put(line, roughHtml(line.slice(lead.length)));
}

/** Inline Markdown read without a parser: links and emphasis lose their marks, and tags stay tags. */
function roughHtml(line: string): string {
  return line
    .split(/`([^`]*)`/)
    .map((part, index) =>
      index % 2
        ? escapeHtml(part)
        : part
            .replace(/\]\([^()[\]]*\)|!?\[|\]|[*~]+|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '')
            .replace(/<(?![a-z/!][^<>]*>)/gi, '&lt;'),
    )
    .join('');
}
