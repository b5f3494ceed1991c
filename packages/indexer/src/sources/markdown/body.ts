import { cleanLines, quote } from '../files/text.js';
import { hideDialects } from './dialects.js';
import { hideFormulas } from './not-prose.js';
import { tokensOf } from './parse.js';
import { PassageReader } from './passages.js';
import { render } from './render.js';
import { hideShortcodes } from './shortcodes.js';
import { Stash } from './stash.js';

/**
 * Reads what follows the front matter, in three steps: hide what a generator would handle before its Markdown
 * parser (shortcodes, formulas, dialects), parse the rest and write it as HTML, and gather that HTML's passages.
 */
export function readBody(
  body: string,
  { path, file }: { path: string; file: string },
  warn: (cause: string) => void,
): Pick<PassageReader, 'passages' | 'title' | 'links'> {
  const isMdx = /\.mdx$/i.test(path) || hasImport(body);
  const stash = new Stash();
  let text = Stash.prepare(cleanLines(body));
  text = hideShortcodes(text, stash, isMdx);
  text = hideFormulas(text, stash);
  text = hideDialects(text, stash, isMdx);

  const onFault = (at: string) =>
    warn(`is not valid MDX at ${quote(stash.asCode(at))}, so its text may show some code`);
  const reader = new PassageReader(file);
  for (const html of render(tokensOf(text, isMdx, file, onFault), stash)) reader.write(html);
  reader.end();
  return reader;
}

/** Docusaurus writes MDX in `.md` files. An import ahead of any code sample gives it away. */
function hasImport(body: string): boolean {
  const start = body.slice(0, 4096).split(/```|~~~|<script|<pre/)[0];
  return /(?:^|\n[ \t]*\n|^[ \t]*\n)import (?:[\w\s{},*$]+ from )?['"][^'"\n]+['"];?[ \t]*(?:\n|$)/.test(
    start,
  );
}
