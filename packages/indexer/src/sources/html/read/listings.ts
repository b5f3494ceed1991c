/** Finds what highlighters put beside code: a column of line numbers, and the name of its language. */

import { Role } from '../draft.js';
import { Attr, type Attributes } from '../parse/attributes.js';
import type { Block } from './blocks.js';
import { Context } from './context.js';

const LONGEST_LABEL = 20;
const LONGEST_NUMBER = 10;
/** Characters of markup that a highlighted line may take. */
const LONGEST_LINE = 5000;
/** Names that a label spells out and a class does not. */
const SHORT_NAMES: Record<string, string> = {
  javascript: 'js',
  typescript: 'ts',
  python: 'py',
  markdown: 'md',
  shell: 'sh',
  bash: 'sh',
  yaml: 'yml',
  'c++': 'cpp',
  'c#': 'csharp',
};

const shortName = (name: string) => (Object.hasOwn(SHORT_NAMES, name) ? SHORT_NAMES[name] : name);
const isListing = (block?: Block) => block !== undefined && (block.context & Context.Listing) !== 0;

export class Listings {
  /** The languages that the page's listings declare. */
  private readonly languages = new Set<string>();

  /** The start tag around the current listing's line numbers, and the number that is due. */
  private numberTag = '';
  private nextNumber = 0;

  constructor(private readonly html: string) {}

  /**
   * Takes the text that starts a line of a listing, and says whether it is the line's number: a number in an
   * element of its own, in a listing whose first two lines start with such elements and count up.
   */
  isLineNumber(start: number, end: number, isAtStart: boolean): boolean {
    const { html } = this;
    const isFirstLine = isAtStart && !this.numberTag;
    if (!isFirstLine && !this.numberTag) return false;
    const text = end - start <= LONGEST_NUMBER ? html.slice(start, end) : '';
    if (!/^ *\d+[ .:|]*$/.test(text)) return false;
    const number = Number.parseInt(text, 10);
    if (isFirstLine) {
      const tag = html.slice(html.lastIndexOf('<', start), start);
      const nextLine =
        html
          .slice(end, end + LONGEST_LINE)
          .split('</pre')[0]
          .split(/\r\n?|\n|<br/)[1] ?? '';
      const at = nextLine.indexOf(tag);
      if (at < 0 || Number.parseInt(nextLine.slice(at + tag.length), 10) !== number + 1) return false;
      this.numberTag = tag;
    } else if (number !== this.nextNumber || !html.endsWith(this.numberTag, start)) return false;
    this.nextNumber = number + 1;
    return true;
  }

  /** Takes a `<pre>`, the `<code>` in one, or a wrapper with a class such as `language-js`. */
  open(attributes: Attributes): void {
    this.numberTag = '';
    const named = /\b(?:lang(?:uage)?-|highlight-|brush: ?|sourceCode )([\w+#]+)/.exec(
      attributes.value(Attr.Class),
    );
    const name = attributes.value(Attr.DataLang) || attributes.value(Attr.DataLanguage) || named?.[1];
    if (name) this.languages.add(shortName(name.toLowerCase()));
  }

  /** Whether the block at `index`, which says `text`, only numbers or labels the listing beside it. */
  isTrimming(blocks: Block[], index: number, text: string): boolean {
    const block = blocks[index];
    if (block.role === Role.RowHead && isListing(blocks[index + 1]) && countsUp(text)) return true;
    if (text.length > LONGEST_LABEL || isListing(block) || block.isTabs || block.hasLabel) return false;
    if (!isListing(blocks[index + 1]) && !isListing(blocks[index - 1])) return false;
    return (
      block.role === Role.Body && (block.namesLanguage || this.languages.has(shortName(text.toLowerCase())))
    );
  }
}

/** "41 42 43" */
function countsUp(text: string): boolean {
  if (!/^[\d ]+$/.test(text)) return false;
  return text.split(' ').every((number, index, all) => index === 0 || +number === +all[index - 1] + 1);
}
