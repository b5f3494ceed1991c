import { readMarkdown } from '../../src/sources/markdown/index.js';

/** The page, or the verdict, with the warnings that reading gave. */
export function read(source, path = 'page.md') {
  const warnings = [];
  const result = readMarkdown(source, { path, file: path, warn: ({ cause }) => warnings.push(cause) });
  return { ...(result.page ?? result), warnings };
}

/** Each passage's text; a heading as `#anchor text`. */
export function outline(source, path = 'page.md') {
  return read(source, path).content.map(({ text, role, anchor = '' }) =>
    role ? `#${anchor} ${text}` : text,
  );
}
