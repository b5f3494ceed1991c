import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

const markdown = unified().use(remarkParse).use(remarkGfm);
const mdx = markdown().use(remarkMdx);

const LABEL = /\[([^[\]]{1,999})\]/g;
const DEFINITION = /^ {0,3}\[([^[\]\n]{1,999})\]:/gm;
const MODULE_LINE = /^(?:import|export)[\s{*]/;

const foldLabel = (label: string) => label.replace(/\s+/g, ' ').trim().toLowerCase();

/** Parses the pieces of one document. Parsing never runs the code in MDX. */
export class PieceParser {
  private labels: Set<string> | undefined;

  constructor(private readonly document: string) {}

  markdown(piece: string): Root {
    return markdown.parse(this.withDefinitions(piece));
  }

  /** Throws when the piece is not valid MDX by itself. */
  mdx(piece: string): Root {
    return mdx.parse(this.withDefinitions(piece));
  }

  /** Reads MDX as Markdown, in which components pass for HTML, and removes the JavaScript that it can spot. */
  looseMdx(piece: string): Root {
    const tree = this.markdown(
      piece.replace(/\{\/\*(?:(?!\{\/\*)[\s\S])*?\*\/\}/g, '').replace(/^[ \t]+/gm, ''),
    );
    tree.children = tree.children.filter((node) => {
      const first = node.type === 'paragraph' ? node.children[0] : undefined;
      return !(first?.type === 'text' && MODULE_LINE.test(first.value));
    });
    return tree;
  }

  /** `[text][label]` is a link only where the label is defined, which may be in another piece. */
  private withDefinitions(piece: string): string {
    if (piece.length === this.document.length) return piece;
    this.labels ??= new Set(Array.from(this.document.matchAll(DEFINITION), ([, label]) => foldLabel(label)));
    const used = new Set(Array.from(piece.matchAll(LABEL), ([, label]) => foldLabel(label)));
    const definitions = [...used]
      .filter((label) => this.labels?.has(label))
      .map((label) => `[${label}]: ${label.startsWith('^') ? '' : '#'}\n\n`);
    // The comment ends a footnote, which would otherwise take in an indented first line.
    return definitions.length ? `${definitions.join('')}[//]: #\n\n${piece}` : piece;
  }
}
