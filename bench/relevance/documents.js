import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { selectAll, selectOne } from 'css-select';
import { DomUtils, parseDocument } from 'htmlparser2';
import { listFiles } from '../support/files.js';

const INLINE = new Set('a abbr acronym b code em i kbd samp span strong sub sup tt var wbr'.split(' '));

function textOf(node) {
  if (node.type === 'text') return node.data;
  const text = node.children?.map(textOf).join('') ?? '';
  return INLINE.has(node.name) ? text : ` ${text} `;
}

/** The fields of the libraries that read no HTML, and what a match in each is worth. */
export const BOOSTS = { title: 3, headings: 1, body: 1 };

/** Yields a site's pages as `{ id, title, headings, body }`, cut by the selectors that Pagefind gets. */
export function* readDocuments({ folder, root = 'body', exclude }) {
  const unwanted = ['script,style,nav,button', exclude].filter(Boolean).join();
  for (const { path } of listFiles(folder)) {
    if (!path.endsWith('.html')) continue;
    const page = parseDocument(readFileSync(join(folder, path), 'utf8'));
    const content = selectOne(root, page) ?? page;
    for (const element of selectAll(unwanted, content)) DomUtils.removeElement(element);
    const title = selectOne('h1', content) ?? selectOne('title', page);
    yield {
      id: path,
      title: title ? textOf(title) : '',
      headings: selectAll('h2,h3,h4,h5,h6,dt', content).map(textOf).join(' '),
      body: textOf(content),
    };
  }
}
