import type { Nodes, Parents } from 'mdast';
import { PROSE_ARGUMENTS } from './shortcodes.js';
import { escapeHtml, type Stash } from './stash.js';

/** On the headings that a generator would give an anchor. */
export const SLUG_ATTRIBUTE = 'data-markdown-slug';

type JsxElement = Extract<Nodes, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

const TAGS: Partial<Record<Nodes['type'], string>> = {
  paragraph: 'p',
  blockquote: 'blockquote',
  listItem: 'section',
  tableCell: 'section',
  footnoteDefinition: 'section',
  emphasis: 'em',
  strong: 'strong',
};

/** Named in passing and never closed, one of these would make the rest of the page its content. */
const RAW_TEXT = /^<(script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)[\s/>]/i;

/**
 * Writes a tree as HTML that has the text and the blocks, and no more. Markdown, raw HTML and JSX can
 * each enclose the others, and this gives them one reader. It does not recurse, so depth cannot overflow it.
 */
export function render(root: Nodes, stash: Stash): string {
  const html: string[] = [];
  const pending: (string | [Nodes, Parents?])[] = [[root]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      html.push(next);
      continue;
    }
    const [node, parent] = next;
    if (!('children' in node)) {
      html.push(leaf(node, parent, stash));
      continue;
    }
    const [open, close] = tagsOf(node, parent, stash);
    html.push(open);
    pending.push(close);
    for (let at = node.children.length; at--; ) {
      pending.push([node.children[at], node]);
      if (isComponent(node.children[at]) && isComponent(node.children[at - 1])) pending.push(' ');
    }
  }
  return html.join('');
}

function leaf(node: Exclude<Nodes, Parents>, parent: Parents | undefined, stash: Stash): string {
  switch (node.type) {
    case 'text':
      return stash.asHtml(escapeHtml(node.value));
    case 'inlineCode':
      return escapeHtml(stash.asCode(node.value));
    case 'code':
      return `<pre>${escapeHtml(stash.asCode(node.value))}</pre>`;
    case 'html':
      return isUnclosed(node.value, parent) ? '' : stash.asHtml(node.value);
    case 'image':
    case 'imageReference':
      return parent?.type === 'heading' ? '' : ` ${stash.asHtml(escapeHtml(node.alt ?? ''))} `;
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      return stash.asHtml(escapeHtml(proseIn(node.data?.estree?.body[0])));
    case 'break':
      return ' ';
    default:
      return '';
  }
}

function isUnclosed(html: string, parent: Parents | undefined): boolean {
  const name = RAW_TEXT.exec(html)?.[1];
  if (!name) return false;
  const closing = new RegExp(`</${name}`, 'i');
  if (closing.test(html)) return false;
  return (
    parent?.type !== 'root' &&
    !parent?.children.some((node) => node.type === 'html' && closing.test(node.value))
  );
}

function tagsOf(node: Parents, parent: Parents | undefined, stash: Stash): [string, string] {
  if (node.type === 'heading') return [`<h${node.depth} ${SLUG_ATTRIBUTE}>`, `</h${node.depth}>`];
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
    return jsxTags(node, parent, stash);
  const tag = TAGS[node.type];
  return tag ? [`<${tag}>`, `</${tag}>`] : ['', ''];
}

function isComponent(node: Nodes | undefined): boolean {
  return node !== undefined && 'attributes' in node && !/^[a-z][\w-]*$/.test(node.name ?? '');
}

function jsxTags(node: JsxElement, parent: Parents | undefined, stash: Stash): [string, string] {
  const isBlock = node.type === 'mdxJsxFlowElement';
  let [attributes, prose] = ['', ''];
  for (const attribute of node.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') continue;
    const value = typeof attribute.value === 'string' ? escapeHtml(attribute.value) : '';
    attributes += ` ${attribute.name}="${value}"`;
    if (isComponent(node) && parent?.type !== 'heading' && PROSE_ARGUMENTS.includes(attribute.name)) {
      prose += stash.asHtml(value).replaceAll('`', '') + (isBlock ? '<hr>' : ' ');
    }
  }
  const tag = isComponent(node) ? (isBlock ? 'section' : 'span') : node.name;
  return [`<${tag}${attributes}>${prose}`, `</${tag}>`];
}

/** The text of `{"a string"}`, and that between the tags in `{open && <p>text</p>}`. */
function proseIn(statement: object | undefined): string {
  const { expression } = (statement ?? {}) as { expression?: { type: string; value?: unknown } };
  if (expression?.type === 'Literal') return typeof expression.value === 'string' ? expression.value : '';
  let text = '';
  const pending: unknown[] = [expression];
  while (pending.length) {
    const node = pending.pop() as { type?: string; value?: string } | null | undefined;
    if (node?.type === 'JSXText') text += ` ${node.value} `;
    else if (node && typeof node === 'object') pending.push(...Object.values(node).reverse());
  }
  return text;
}
