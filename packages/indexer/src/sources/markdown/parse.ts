import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { type Processor, unified } from 'unified';
import { cleanText } from '../files/text.js';
import { MODULE_LINE, piecesOf } from './pieces.js';
import type { Stash } from './stash.js';

/** GFM ends by searching the whole tree for bare addresses to make links of, which changes no text. */
function withoutTransforms(this: Processor): undefined {
  for (const extension of this.data('fromMarkdownExtensions')?.flat() ?? []) extension.transforms = null;
}

const markdown = unified().use(remarkParse).use(remarkGfm).use(withoutTransforms);
const mdx = markdown().use(remarkMdx);

const LABEL = /\[([^[\]]{1,999})\]/g;
const DEFINITION = /^ {0,3}\[([^[\]\n]{1,999})\]:/gm;
const JS_COMMENT = /\{\/\*(?:(?!\{\/\*)[\s\S])*?\*\/\}/g;

const labelsIn = (text: string, pattern: RegExp) =>
  new Set(Array.from(text.matchAll(pattern), ([, label]) => label.replace(/\s+/g, ' ').trim().toLowerCase()));

/** Parses one document, giving a tree for each piece. Parsing never runs the code in MDX. */
export class DocumentParser {
  /** Why some of the document was not valid MDX. */
  fault: string | undefined;
  private labels: Set<string> | undefined;

  constructor(
    private readonly text: string,
    private readonly stash: Stash,
    private readonly file: string,
  ) {}

  *markdown(text = this.text): Generator<Root> {
    for (const piece of piecesOf(text, 'markdown', this.stash, this.file)) {
      yield markdown.parse(this.withDefinitions(piece));
    }
  }

  *mdx(): Generator<Root> {
    for (const piece of piecesOf(this.text, 'mdx', this.stash, this.file)) {
      let tree: Root | undefined;
      try {
        tree = mdx.parse(this.withDefinitions(piece));
      } catch (error) {
        this.fault ??= cleanText((error as Error).message.replace(/ \(\d+:\d+-\d+:\d+\)/, '').slice(0, 200));
      }
      yield* tree ? [tree] : this.looseMdx(piece);
    }
  }

  /** Reads MDX as Markdown, in which components pass for HTML, less the JavaScript that it can spot. */
  private *looseMdx(piece: string): Generator<Root> {
    const text = piece
      .replace(JS_COMMENT, '')
      .replace(/^[ \t]+/gm, '')
      // On a line of its own, a tag would turn the Markdown after it into raw HTML.
      .replace(/^<\/?[A-Z][^<>\n]*>$/gm, '$&\n');
    for (const tree of this.markdown(text)) {
      tree.children = tree.children.filter((node) => {
        const first = node.type === 'paragraph' ? node.children[0] : undefined;
        return !(first?.type === 'text' && MODULE_LINE.test(first.value));
      });
      yield tree;
    }
  }

  /** `[text][label]` is a link only where the label is defined, which may be in another piece. */
  private withDefinitions(piece: string): string {
    if (piece === this.text) return piece;
    this.labels ??= labelsIn(this.text, DEFINITION);
    const own = labelsIn(piece, DEFINITION);
    const definitions = [...labelsIn(piece, LABEL)]
      .filter((label) => this.labels?.has(label) && !own.has(label))
      .map((label) => `[${label}]: ${label.startsWith('^') ? '' : '#'}\n\n`);
    // The last one ends a footnote, which would otherwise take in an indented first line.
    return definitions.length ? `${definitions.join('')}[//]: #\n\n${piece}` : piece;
  }
}
