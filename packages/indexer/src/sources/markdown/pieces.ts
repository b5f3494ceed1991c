import type { Stash } from './stash.js';
import { countMarks, FENCE, MAX_MARKS, tameLine, tameLiteral } from './tame.js';

// remark needs a thousand times a text's size in memory, and quadratic time on long lists and on paragraphs
// full of marks. Parsing a document in pieces keeps both linear.

/** The size from which a piece looks for its end. MDX gets more, since an element must close in its piece. */
const PIECE_SIZE = { markdown: 8 * 1024, mdx: 96 * 1024 };
/** What a line and a mark count for on top of their characters. */
const LINE_SIZE = 24;
const MARK_SIZE = 4;
/** In MDX, each `}` or blank line may end some JavaScript, and all of that is parsed again to find out. */
const ENDING_SIZE = 160;

const RAW_HTML = /^ {0,3}<(?:!--|(script|style|pre|textarea)(?=[\s>]|$))/i;
const HTML_BLOCK =
  /^ {0,3}<\/?(?:div|table|t[rdh]|tbody|[uod]l|section|details|figure|form|svg|p)(?=[\s>]|$)/i;
const STARTS_BLOCK = /^[ \t>]*(?:$|[-*+] |1[.)] |#{1,6} )/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ \t|:-]+$/;
export const MODULE_LINE = /^(?:import|export)[\s{*]/;

/** Cuts a document between blocks into pieces that can each be parsed alone, and stashes what cannot be. */
export function* piecesOf(
  text: string,
  syntax: 'markdown' | 'mdx',
  stash: Stash,
  file: string,
): Generator<string> {
  const lines = text.split('\n');
  const isMdx = syntax === 'mdx';
  let piece: string[] = [];
  let [size, marks, isModule] = [0, 0, false];
  let tableRule: string | undefined;

  for (let at = 0; at < lines.length; ) {
    const line = lines[at];
    isModule = isMdx && line !== '' && (isModule || (!lines[at - 1] && MODULE_LINE.test(line)));
    const end = isModule ? at + 1 : endOfLiteral(lines, at, isMdx);
    const part = isModule
      ? line
      : end
        ? tameLiteral(lines.slice(at, end), stash)
        : tameLine(line, stash, file);
    const added = end ? 0 : countMarks(isMdx ? part.replace(/[<{]/g, '') : part);
    const startsBlock = Boolean(end) || STARTS_BLOCK.test(part);
    marks = startsBlock || tableRule ? added : marks + added;
    if (startsBlock) tableRule = undefined;

    if (marks > MAX_MARKS || endsBefore(part, piece.at(-1), size / PIECE_SIZE[syntax])) {
      yield piece.join('\n');
      // The rows that follow need a head, if only an empty one, to remain a table.
      piece = tableRule ? [tableRule.replace(/[:-]+/g, stash.put('')), tableRule] : [];
      [size, marks] = [0, added];
    }
    if (!tableRule && TABLE_RULE.test(part) && countCells(part) === countCells(piece.at(-1) ?? ''))
      tableRule = part;
    piece.push(part);
    size += part.length + LINE_SIZE + added * MARK_SIZE;
    if (isMdx && !end) size += ENDING_SIZE * (part.trim() ? part.split('}').length - 1 : 1);
    at = end ?? at + 1;
  }
  yield piece.join('\n');
}

function countCells(row: string): number {
  return row
    .trim()
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/).length;
}

/** The fuller a piece has grown, the less clean a cut will do. */
function endsBefore(line: string, previous: string | undefined, fullness: number): boolean {
  if (fullness > 4) return true;
  if (fullness > 3) return /^(?:[-*+#|]+ |\d+\. )/.test(line) || (previous === '' && /^\S/.test(line));
  return fullness > 1 && previous === '' && (fullness > 2 ? /^\S/ : /^#{1,6} /).test(line);
}

/** If a code block or a block of raw HTML starts on this line, the line after its last. */
function endOfLiteral(lines: string[], start: number, isMdx: boolean): number | undefined {
  const upTo = (isLast: (line: string) => boolean, from = start) => {
    let at = from;
    while (at < lines.length && !isLast(lines[at])) at++;
    return at + 1;
  };
  const fence = FENCE.exec(lines[start])?.[1];
  if (fence)
    return upTo((line) => line.trim().startsWith(fence) && /^\s*(?:`+|~+)\s*$/.test(line), start + 1);
  if (isMdx) return undefined;
  const raw = RAW_HTML.exec(lines[start]);
  if (raw) return upTo((line) => line.toLowerCase().includes(raw[1] ? `</${raw[1].toLowerCase()}>` : '-->'));
  return HTML_BLOCK.test(lines[start]) ? upTo((line) => !line.trim()) - 1 : undefined;
}
