import { Lookup } from '../data/lookup.js';
import { flagOf, textsOf, ValueError } from '../data/values.js';
import { BuildError, type Problem } from '../errors.js';
import { checkSize } from '../files/faults.js';
import { cleanLines, cleanText } from '../files/text.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import type { Page, Skipped } from '../page.js';
import { nameOf, type Place, placeOf, urlOf } from './address.js';
import { hideDialects } from './dialects.js';
import { readFrontMatter } from './front-matter.js';
import { PieceParser } from './parse.js';
import { PassageReader } from './passages.js';
import { piecesOf } from './pieces.js';
import { render } from './render.js';
import { hideShortcodes } from './shortcodes.js';
import { Stash } from './stash.js';

interface Context {
  /** Inside the content folder. */
  path: string;
  file: string;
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
  const { data, body } = readFrontMatter(source, file);
  const lookup = new Lookup(data);
  const place = placeOf(path);
  const verdict = verdictOf(place, lookup);
  if (verdict) return verdict;

  const { passages, title: heading } = readBody(body, /\.mdx$/i.test(path), file, warn);
  if (!passages.length && !Object.keys(data).length) return { skipped: 'empty' };
  try {
    const title = textsOf(lookup.get('title')).join(' ') || heading?.text || nameOf(place);
    const content = heading?.text === title ? passages.filter((passage) => passage !== heading) : passages;
    const page: Page = { url: urlOf(place, lookup, file, warn), title, content };
    if (place.language) page.language = place.language;
    return { page, data };
  } catch (error) {
    throw error instanceof ValueError
      ? new BuildError({ file, cause: `its front matter ${error.message}` })
      : error;
  }
}

/** Finds the files of which a generator makes no page to visit. */
function verdictOf({ segments, homeDepth }: Place, data: Lookup): Skipped | undefined {
  if (segments.includes('_drafts')) return { skipped: 'draft' };
  if (segments.slice(homeDepth).join('/') === '404') return { skipped: 'not-found' };
  const render = data.first(['build.render', '_build.render']);
  const isUnbuilt = render === 'never' || flagOf(render) === false || data.get('permalink') === false;
  return isUnbuilt || flagOf(data.get('headless')) ? { skipped: 'opted-out' } : undefined;
}

function readBody(body: string, isMdx: boolean, file: string, warn: (cause: string) => void): PassageReader {
  const stash = new Stash();
  const clean = Stash.prepare(cleanLines(body));
  // In MDX, braces are JavaScript.
  const text = hideDialects(isMdx ? clean : hideShortcodes(clean, stash), stash, isMdx);
  const parser = new PieceParser(text);
  const reader = new PassageReader(file);
  let fault: string | undefined;
  const parse = (piece: string) => {
    if (!isMdx) return parser.markdown(piece);
    try {
      return parser.mdx(piece);
    } catch (error) {
      fault ??= cleanText((error as Error).message.replace(/ \(\d+:\d+-\d+:\d+\)/, '').slice(0, 200));
      return parser.looseMdx(piece);
    }
  };
  for (const piece of piecesOf(text, stash, file)) reader.write(render(parse(piece), stash));
  reader.end();
  if (fault) warn(`could not be read as MDX, so it was read as Markdown and may show some code: ${fault}`);
  return reader;
}
