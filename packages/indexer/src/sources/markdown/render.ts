import type { Token } from 'markdown-it';
import { IGNORED } from './dialects.js';
import { DIAGRAM } from './not-prose.js';
import { escapeHtml, type Stash } from './stash.js';

/** On the headings that a generator would give an anchor. */
export const SLUG_ATTRIBUTE = 'data-markdown-slug';

/** An author's own `<li>` or `<td>` would close one of ours, so these are written as neutral blocks. */
const TAGS: Record<string, string> = { li: 'section', th: 'section', td: 'section' };
const UNWRITTEN = /^(?:[ou]l|table|thead|tbody|tr|hr)$/;

/** Named in passing and never closed, one of these would make the rest of the page its content. */
const RAW_TEXT = /^<(script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)[\s/>]/i;
const HREF = /(?<=\shref=")[^"]*/g;

/**
 * Writes tokens as HTML that has the text, the blocks and the links, and no more. Markdown, raw HTML and JSX can
 * each enclose the others, and this gives them one reader.
 */
export function* render(tokens: Iterable<Token>, stash: Stash): Generator<string> {
  /** The tokens since the last block began or ended. */
  let run: Token[] = [];
  let isInHeading = false;
  for (const token of tokens) {
    if (!token.block) {
      run.push(token);
      continue;
    }
    yield renderSpans(run, stash, isInHeading) + renderBlock(token, stash);
    run = [];
    isInHeading = token.type === 'heading_open';
  }
}

function renderBlock({ type, tag, nesting, content, info }: Token, stash: Stash): string {
  if (type === 'html_block') return renderHtml(content, stash);
  if (type === 'fence' || type === 'code_block') {
    const words: string[] = stash.asCode(info).match(/[\w-]+/g) ?? [];
    const isUnread = DIAGRAM.test(words[0] ?? '') || IGNORED.some((name) => words.includes(name));
    return isUnread ? '' : `<pre>${escapeHtml(stash.asCode(content))}</pre>`;
  }
  if (!tag || UNWRITTEN.test(tag)) return '';
  if (type === 'heading_open') return `<${tag} ${SLUG_ATTRIBUTE}>`;
  return `<${nesting < 0 ? '/' : ''}${TAGS[tag] ?? tag}>`;
}

function renderSpans(tokens: Token[], stash: Stash, isInHeading: boolean): string {
  const closings = new Set(
    tokens.filter(({ type }) => type === 'html_inline').map(({ content }) => content.toLowerCase()),
  );
  let html = '';
  for (const token of tokens) {
    const { type, content } = token;
    if (type === 'text' || type === 'text_special') html += stash.asHtml(escapeHtml(content));
    else if (type === 'code_inline') html += escapeHtml(stash.asCode(content));
    else if (type === 'softbreak') html += '\n';
    else if (type === 'hardbreak') html += '<br>';
    else if (type === 'link_open')
      html += `<a href="${escapeHtml(stash.asCode(token.attrGet('href') ?? ''))}">`;
    else if (type === 'link_close') html += '</a>';
    else if (type === 'image' && !isInHeading) html += ` ${renderSpans(token.children ?? [], stash, false)} `;
    else if (type === 'html_inline') {
      const name = RAW_TEXT.exec(content)?.[1].toLowerCase();
      const isClosed = !name || closings.has(`</${name}>`) || content.endsWith(`</${name}>`);
      if (isClosed) html += renderHtml(content, stash);
    }
  }
  return html;
}

/** A shortcode in an address is kept as it was written, for `links.ts` to read. */
function renderHtml(html: string, stash: Stash): string {
  const asWritten = (address: string) => stash.asCode(address).replaceAll('"', '&quot;');
  return stash.asHtml(html.replace(HREF, asWritten));
}
