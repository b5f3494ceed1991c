import type { Problem } from '../../common/errors.js';
import { Lookup } from '../data/lookup.js';
import { textsOf } from '../data/values.js';
import { checkSize } from '../files/faults.js';
import { cleanLines } from '../files/text.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import type { Page, Skipped } from '../page.js';
import { nameOf, type Place, placeOf, urlOf } from './address.js';
import { hideDialects } from './dialects.js';
import { readFrontMatter } from './front-matter.js';
import { type Inherited, isUnrendered, withInherited } from './inherited.js';
import { DocumentParser } from './parse.js';
import { PassageReader } from './passages.js';
import { render } from './render.js';
import { hideShortcodes } from './shortcodes.js';
import { Stash } from './stash.js';

interface Context {
  /** Inside the content folder. */
  path: string;
  file: string;
  inherited?: Inherited;
  warn?: (problem: Problem) => void;
}

/** Reads a page's address and text. The rest of what its front matter says is for `readData`. */
export function readMarkdown(
  source: string,
  context: Context,
): { page: Page; data: Record<string, unknown> } | Skipped {
  const { path, file } = context;
  const warn = (cause: string) => context.warn?.({ file, cause });
  checkSize(file, Buffer.byteLength(source), MAX_PAGE_BYTES);
  const { data: own, body } = readFrontMatter(source, file);
  const data = withInherited(own, context.inherited);
  const lookup = new Lookup(data);
  const place = placeOf(path);
  const verdict = verdictOf(place, lookup, !!context.inherited?.isHeadless || isUnrendered(new Lookup(own)));
  if (verdict) return verdict;

  const { passages, title: heading } = readBody(body, /\.mdx$/i.test(path) || hasImport(body), file, warn);
  if (!passages.length && !Object.keys(own).length) return { skipped: 'empty' };
  const title = textsOf(lookup.get('title')).join(' ') || heading?.text || nameOf(place);
  const content = heading?.text === title ? passages.filter((passage) => passage !== heading) : passages;
  const page: Page = { url: urlOf(place, lookup, file, warn), title, content };
  if (place.language) page.language = place.language;
  return { page, data };
}

/** Finds the files of which a generator makes no page to visit. */
function verdictOf({ segments, homeDepth }: Place, data: Lookup, isUnbuilt: boolean): Skipped | undefined {
  if (segments.includes('_drafts')) return { skipped: 'draft' };
  if (segments.slice(homeDepth).join('/') === '404') return { skipped: 'not-found' };
  return isUnbuilt || data.get('permalink') === false ? { skipped: 'opted-out' } : undefined;
}

/** Docusaurus writes MDX in `.md` files. An import ahead of any code sample gives it away. */
function hasImport(body: string): boolean {
  const start = body.slice(0, 4096).split(/```|~~~|<script|<pre/)[0];
  return /(?:^\n?|\n\n)import (?:[\w\s{},*$]+ from )?['"][^'"\n]+['"];?(?:\n|$)/.test(start);
}

function readBody(body: string, isMdx: boolean, file: string, warn: (cause: string) => void): PassageReader {
  const stash = new Stash();
  const clean = Stash.prepare(cleanLines(body));
  const text = hideDialects(hideShortcodes(clean, stash, isMdx), stash, isMdx);
  const parser = new DocumentParser(text, stash, file);
  const reader = new PassageReader(file);
  for (const tree of isMdx ? parser.mdx() : parser.markdown()) reader.write(render(tree, stash));
  reader.end();
  if (parser.fault) warn(`was read as Markdown, and may show some code, since MDX failed: ${parser.fault}`);
  return reader;
}
