/** Teaches markdown-it where MDX differs from Markdown: JSX in place of HTML, imports, and free indentation. */
import type MarkdownIt from 'markdown-it';
import type { StateBlock, StateInline } from 'markdown-it';
import type { Environment } from './parse.js';

const MODULE =
  /import(?:\s*[{*'"]|\s+[\w$]+\s*(?:,|from\b))|export(?:\s*[{*]|\s+(?:default|const|let|var|function|async|class)\b)/y;
const LIST_MARK = /^(?:[-*+]|\d{1,9}[.)]) {1,4}(?=\S)|^(?:[-*+]|\d{1,9}[.)])$/;

export function addMdxRules(parser: MarkdownIt): void {
  parser.disable(['code', 'html_block', 'html_inline']);
  parser.block.ruler.before('table', 'mdx_module', moduleBlock);
  // `alt` lists the blocks that a line of tags ends without a blank line.
  parser.block.ruler.before('table', 'mdx_block', jsxBlock, {
    alt: ['paragraph', 'reference', 'blockquote'],
  });
  parser.inline.ruler.after('autolink', 'mdx_inline', jsxInline);
}

/**
 * In MDX, authors indent what lies inside a component, and only lists care for it. markdown-it would see no heading
 * or fence four spaces in. So each line is moved left to the start of its list item's text, or to the margin.
 */
export function withoutFreeIndents(text: string): string {
  /** For each open list item, the column at which its text was and at which it now is. */
  const items: { was: number; is: number }[] = [];
  return text.replace(/^([ \t]*)(\S.*)/gm, (_, space: string, rest: string) => {
    const column = space.replace(/ {0,3}\t/g, '    ').length;
    while (column < (items.at(-1)?.was ?? 0)) items.pop();
    const indent = items.at(-1)?.is ?? 0;
    const mark = LIST_MARK.exec(rest)?.[0].replace(/\S$/, '$& ');
    if (mark) items.push({ was: column + mark.length, is: indent + mark.length });
    return ' '.repeat(indent) + rest;
  });
}

const startOf = (state: StateBlock, line: number) => state.bMarks[line] + state.tShift[line];

/** Moves on to the line after the one that holds an offset. */
function skipTo(state: StateBlock, line: number, offset: number): void {
  let last = line;
  while (state.eMarks[last] < offset) last++;
  state.line = last + 1;
}

function moduleBlock(state: StateBlock, line: number): boolean {
  const start = startOf(state, line);
  MODULE.lastIndex = start;
  if (state.level > 0 || !MODULE.test(state.src)) return false;
  skipTo(state, line, (state.env as Environment).jsx.endOfModule(state.src, start));
  return true;
}

/** A line of nothing but tags and expressions, each of which may go on over further lines. */
function jsxBlock(state: StateBlock, line: number, _endLine: number, isLookahead: boolean): boolean {
  const { src } = state;
  let html = '';
  let at = startOf(state, line);
  do {
    const scanned = (state.env as Environment).jsx.read(src, at, true);
    if (!scanned) return false;
    html += scanned.html;
    at = scanned.end;
    while (src[at] === ' ' || src[at] === '\t') at++;
  } while (at < src.length && src[at] !== '\n');
  if (isLookahead) return true;
  state.push('html_block', '', 0).content = html;
  skipTo(state, line, at);
  return true;
}

function jsxInline(state: StateInline, isLookahead: boolean): boolean {
  const scanned = (state.env as Environment).jsx.read(state.src, state.pos, false);
  if (!scanned || scanned.end > state.posMax) return false;
  if (!isLookahead) state.push('html_inline', '', 0).content = scanned.html;
  state.pos = scanned.end;
  return true;
}
