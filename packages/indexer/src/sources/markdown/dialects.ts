import { escapeHtml, type Stash } from './stash.js';

/** On the element that gives a heading the anchor that its author chose. */
export const ANCHOR_ATTRIBUTE = 'data-markdown-anchor';

/** On a heading, this leaves out the whole section. */
export const SECTION_OPT_OUT = 'data-search-exclude';
/** The attributes that leave an element out. */
export const IGNORED = [SECTION_OPT_OUT, 'data-search-ignore', 'data-pagefind-ignore'];
/** On the element that stands for an attribute list with one of those. Its value says which. */
export const OPT_OUT_ATTRIBUTE = 'data-markdown-opt-out';
/** `{ data-search-exclude }`, perhaps among other attributes. */
const OPT_OUT_LIST = new RegExp(
  `\\\\?\\{(?:[^{}\\n]{0,200}[ :])?(${IGNORED.join('|')})(?![\\w-])[^{}\\n]{0,200}\\}`,
  'g',
);

/** An attribute list: `{#id}`, `{.wide}`, or kramdown's `{: .wide}`. */
const ATTRIBUTES = /\\?\{:? ?(?:[.#][^\s{}]|[\w-]+=)[^{}\n]*\}/.source;
const HEADING_ATTRIBUTES = new RegExp(`(?:${ATTRIBUTES}|\\{/\\* ?#[^\\s{}]+ ?\\*/\\})(?=[ #]*$)`, 'gm');
const OTHER_ATTRIBUTES = new RegExp(
  `(?<=^[ \\t]{0,16}|\\]\\([^()\\s]{0,200}\\))${ATTRIBUTES}|\\{:[^{}\\n]*\\}`,
  'gm',
);

/** What may come before a mark that starts a line. */
const LINE = /^([ \t>]*)/.source;
/** `:::tip[Label]{icon="x"}` */
const DIRECTIVE = new RegExp(`${LINE}(:{3,} ?[\\w-]*)(?:\\[(.*)\\])?(\\{[^\\n]*\\})?(.*)`, 'gm');
/** MkDocs' `!!! note "Title"`, and GitHub's `> [!NOTE]`. */
const ADMONITION = new RegExp(`${LINE}((?:!!!|\\?\\?\\?\\+?) [\\w-]+(?: "(.*)")?|\\[![a-z]+\\][+-]?)`, 'gim');
const DEFINITION = /^([ \t>]*): (?=\S)/gm;
const CONTENTS = /^\[\[?_?toc_?\]\]?$/gim;
const WIKI_LINK = /(?<!\S)\[\[([^[\]|\n]+)(?:\|([^[\]\n]+))?\]\](?![([])/g;
const COMMENT = /(?<!`)<!--(?:(?!<!--|```)[\s\S])*?-->/g;
const DATA_URL = /;base64,[\w+/=]{200,}/g;

const FOOTNOTE = /^[ \t>]*(\[\^[^\]\s]{1,99}\]):/gm;
/** The mark in the text, and not the one that starts the note. */
const FOOTNOTE_MARK = /\[\^[^\]\s]{1,99}\](?!(?<=^[ \t>]{0,16}\[[^\]]{1,100}\]):)/gm;

/** Ends a passage. */
const BREAK = '<hr>';

/** Hides the marks that generators add to Markdown: heading ids, attribute lists, asides and the like. */
export function hideDialects(source: string, stash: Stash, isMdx: boolean): string {
  const footnotes = new Set(Array.from(source.matchAll(FOOTNOTE), ([, mark]) => mark));
  const text = source
    .replace(DATA_URL, ';base64,')
    .replace(OPT_OUT_LIST, (mark, name) => stash.put(mark, `<a ${OPT_OUT_ATTRIBUTE}="${name}"></a>`))
    .replace(HEADING_ATTRIBUTES, (mark) => {
      const id = /(?:[{\s:*]#|\bid=["']?)([^\s"'{}*\\]+)/.exec(mark)?.[1];
      return id ? stash.put(mark, `<a ${ANCHOR_ATTRIBUTE}="${escapeHtml(id)}"></a>`) : mark;
    })
    .replace(/^#{1,6} .*\}$/gm, (line) => line.replace(HEADING_ATTRIBUTES, (mark) => stash.put(mark)))
    .replace(OTHER_ATTRIBUTES, (mark) => stash.put(mark))
    .replace(DIRECTIVE, (_, indent, mark, label, attributes = '', rest) => {
      // The label stays in view of the parser: it is Markdown.
      const [before, after] = label === undefined ? [mark, attributes] : [`${mark}[`, `]${attributes}`];
      return `${indent}${stash.put(before, BREAK)}${label ?? ''}${stash.put(after)}${rest}${stash.put('', BREAK)}`;
    })
    .replace(ADMONITION, (_, indent, mark, title = '') => indent + stash.put(mark, escapeHtml(title) + BREAK))
    .replace(DEFINITION, (_, indent) => indent + stash.put(': ', BREAK))
    .replace(FOOTNOTE_MARK, (mark) => (footnotes.has(mark) ? stash.put(mark) : mark))
    .replace(CONTENTS, (mark) => stash.put(mark))
    .replace(WIKI_LINK, (mark, target, label) => {
      const address = escapeHtml(target.replace(/(?:\.md)?(?=#|$)/, '.md'));
      return stash.put(mark, `<a href="${address}">${escapeHtml(label ?? target)}</a>`);
    });
  // MDX has no HTML comments, but Docusaurus allows them.
  return isMdx ? text.replace(COMMENT, (mark) => stash.put(mark)) : text;
}
