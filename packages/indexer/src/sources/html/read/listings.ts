/** Finds what highlighters put beside code: a column of line numbers, and the name of its language. */

import { Role } from '../draft.js';
import { Attr, type Attributes } from '../parse/attributes.js';
import type { Block } from './blocks.js';
import { Context } from './context.js';

const LONGEST_LABEL = 20;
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

  /** Takes a `<pre>`, the `<code>` in one, or a wrapper with a class such as `language-js`. */
  open(attributes: Attributes): void {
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
