/** Parses Markdown and MDX with markdown-it. Parsing never runs the code in MDX. */
import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import { BuildError } from '../../common/errors.js';
import { MAX_DEPTH } from '../limits.js';
import { JsxScanner } from './jsx.js';
import { addMdxRules, withoutFreeIndents } from './mdx.js';

/** What markdown-it hands to each rule about the document. It adds the definitions of links. */
export interface Environment {
  file: string;
  jsx: JsxScanner;
}

/** markdown-it recurses, and drops what lies deeper than 100 levels. A list takes two for each step. */
const DEEPEST_PARSED = 90;
/** A mark that opens a quote or a list item. */
const CONTAINER = /[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])/y;
const FOOTNOTE = /\[\^[^\]\s]{1,99}\]:[ \t]*/y;

/** Reads a line that lies deeper than markdown-it would go as a paragraph, so that its words are kept. */
function deepLine(state: StateBlock, line: number): boolean {
  if (state.level < DEEPEST_PARSED) return false;
  const text = state.getLines(line, line + 1, state.blkIndent, false);
  let depth = state.tokens
    .slice(-state.level)
    .filter(({ tag }) => tag === 'li' || tag === 'blockquote').length;
  let start = 0;
  for (CONTAINER.lastIndex = 0; CONTAINER.test(text); start = CONTAINER.lastIndex) {
    if (++depth > MAX_DEPTH) {
      const cause = `has quotes or lists nested more than ${MAX_DEPTH} deep, the limit`;
      throw new BuildError({ file: (state.env as Environment).file, cause });
    }
  }
  state.push('paragraph_open', 'p', 1);
  state.push('inline', '', 0).content = text.slice(start);
  state.push('paragraph_close', 'p', -1);
  state.line = line + 1;
  return true;
}

/** `[^1]: text` is a block whose further paragraphs are indented by four spaces. */
function footnote(state: StateBlock, line: number, endLine: number, isLookahead: boolean): boolean {
  const [start, shift, column] = [state.bMarks[line], state.tShift[line], state.sCount[line]];
  FOOTNOTE.lastIndex = start + shift;
  if (!FOOTNOTE.test(state.src)) return false;
  if (isLookahead) return true;
  // For the time of the note, its first line starts after the mark and counts as indented.
  state.blkIndent += 4;
  [state.bMarks[line], state.tShift[line], state.sCount[line]] = [FOOTNOTE.lastIndex, 0, state.blkIndent];
  state.push('footnote_open', 'section', 1);
  state.md.block.tokenize(state, line, endLine);
  state.push('footnote_close', 'section', -1);
  [state.bMarks[line], state.tShift[line], state.sCount[line]] = [start, shift, column];
  state.blkIndent -= 4;
  return true;
}

function createParser(): MarkdownIt {
  const parser = new MarkdownIt({ html: true, linkify: true });
  // Addresses stay as they are written: they may hold shortcodes, and `links.ts` checks them.
  parser.normalizeLink = parser.normalizeLinkText = (address) => address;
  parser.validateLink = () => true;
  // The inline rule of this name keeps the `*` in "https://a.example/*b*". This one would change no text.
  parser.core.ruler.disable('linkify');
  parser.block.ruler.before('table', 'deep_line', deepLine);
  parser.block.ruler.before('reference', 'footnote', footnote, { alt: ['paragraph', 'reference'] });
  return parser;
}

const markdown = createParser();
const mdx = createParser().use(addMdxRules);

/**
 * Gives a document's tokens in reading order. Each paragraph's are made when it is reached, so that those of a
 * long document are never all in memory. `onFault` is given the first text that is not valid MDX.
 */
export function* tokensOf(
  text: string,
  isMdx: boolean,
  file: string,
  onFault: (text: string) => void,
): Generator<Token> {
  const parser = isMdx ? mdx : markdown;
  const environment: Environment = { file, jsx: new JsxScanner() };
  const blocks: Token[] = [];
  parser.block.parse(isMdx ? withoutFreeIndents(text) : text, parser, environment, blocks);
  for (const [at, block] of blocks.entries()) {
    if (block.type === 'inline') {
      const isTask = blocks[at - 2]?.type === 'list_item_open';
      const content = isTask ? block.content.replace(/^\[[ xX]\]\s/, '') : block.content;
      const spans: Token[] = [];
      parser.inline.parse(content, parser, environment, spans);
      yield* spans;
    } else yield block;
  }
  const { fault } = environment.jsx;
  if (fault) onFault(fault);
}
