import { BuildError } from '../../common/errors.js';
import { MAX_DEPTH } from '../limits.js';
import { escapeHtml, type Stash } from './stash.js';

// Past these bounds a line or a block is read without remark, which would take quadratic time or overflow.

/** Characters in one line, code block or HTML block. */
const MAX_SIZE = 16 * 1024;
/** Inline marks in one paragraph. */
export const MAX_MARKS = 400;
/** Quotes and lists opened on one line, and columns of indentation. */
const MAX_CONTAINERS = 16;
const MAX_INDENT = 80;

export const FENCE = /^[ \t]*(?:[-*+] +|\d+[.)] +)?(`{3,}(?!`)(?=[^`]*$)|~{3,})/;
const CONTAINER = /[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t]|\[\^[^\]\s]{1,99}\]:)/y;

export function countMarks(text: string): number {
  const marks = /[*[\]<~`{|]|(?<![a-z\d])_|_(?![a-z\d])/gi;
  let count = 0;
  while (count <= MAX_MARKS && marks.test(text)) count++;
  return count;
}

const isHeavy = (text: string) => text.length > MAX_SIZE || countMarks(text) > MAX_MARKS;

/** Gives a code block or an HTML block in a form that is cheap to parse. */
export function tameLiteral(lines: string[], stash: Stash): string {
  const whole = lines.join('\n');
  if (!isHeavy(whole) && lines.every((line) => containersOf(line).depth <= MAX_CONTAINERS)) {
    return withoutCode(lines, stash) ?? whole;
  }
  const indent = /^ {0,80}/.exec(whole)?.[0] ?? '';
  if (!FENCE.test(lines[0])) return indent + stash.put(whole, whole);
  const code = lines.slice(1, FENCE.test(lines.at(-1) ?? '') ? -1 : undefined).join('\n');
  return indent + stash.put(code, `<pre>${escapeHtml(stash.asCode(code))}</pre>`);
}

/**
 * Stashes the lines of a code block, since each costs remark as much as a line of prose. It takes only
 * what is surely one block: a fence that names a language closes none, and no line steps out of its list.
 */
function withoutCode(lines: string[], stash: Stash): string | undefined {
  const [, indent, fence] = /^([ \t]*)(`{3,}|~{3,})\w/.exec(lines[0]) ?? [];
  const inner = lines.slice(1, -1);
  const isInside = (line: string) => (!line || line.startsWith(indent)) && !/```|~~~/.test(line);
  if (!fence || inner.length < 2 || lines.at(-1) !== indent + fence || !inner.every(isInside))
    return undefined;
  const code = inner.join('\n');
  return `${lines[0]}\n${indent}${stash.put(code, escapeHtml(code))}\n${indent}${fence}`;
}

function containersOf(line: string): { depth: number; end: number } {
  let [depth, end] = [0, 0];
  CONTAINER.lastIndex = 0;
  while (depth <= MAX_DEPTH && CONTAINER.test(line)) [depth, end] = [depth + 1, CONTAINER.lastIndex];
  return { depth, end };
}

/** Gives a line that is cheap to parse and has the same words. */
export function tameLine(source: string, stash: Stash, file: string): string {
  if (/^[\s*_-]*$/.test(source) && source.length > MAX_CONTAINERS && !source.startsWith('---')) return '';
  const { depth, end } = containersOf(source);
  if (depth > MAX_DEPTH) {
    throw new BuildError({
      file,
      cause: `has quotes or lists nested more than ${MAX_DEPTH} deep, the limit`,
    });
  }
  let line = depth > MAX_CONTAINERS ? `> ${source.slice(end)}` : source;
  if (line.search(/\S/) > MAX_INDENT) line = `- ${line.trimStart()}`;
  if (!isHeavy(line)) return line;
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
