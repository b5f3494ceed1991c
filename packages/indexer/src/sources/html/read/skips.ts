import type { SkipReason } from '../../page.js';
import type { Line } from '../draft.js';
import type { Content } from './content.js';
import { Context } from './context.js';
import type { Reader } from './reader.js';

/** A page with more characters than this has something to say, whatever its name. */
const STUB = 400;
const NOT_FOUND = /^(?:(?:error )?404\W*)?(?:(?:page|file) )?not found\b|^404(?:$| [|·–—-] )/i;

/** Why a page is not one to search, as far as the page alone can tell. */
export function skipReason(
  reader: Reader,
  { lines }: Content,
  url: string,
  html: string,
  needsRoot: boolean,
): SkipReason | undefined {
  const { head } = reader;
  const isStub = () => lines.reduce((sum, { text }) => sum + text.length, 0) < STUB;
  const says = (pattern: RegExp) => pattern.test(head.title) || pattern.test(lines[0]?.text ?? '');

  if (head.redirects) return 'redirect';
  if (says(/^redirect(?:ing|ion)?\b/i) && isStub() && /\blocation(?:\.href ?=| ?=|\.replace\()/.test(html)) {
    return 'redirect';
  }
  const name = /\/(404|_?not[-_]found)(?:\.html?|\/(?:index\.html?)?)?$/i.exec(url);
  if (name) {
    const folder = url.slice(1, name.index).toLowerCase();
    const isTop = folder === '' || primary(folder) === primary(head.language.toLowerCase());
    // Deeper in the site it may be an article about the status code.
    if ((isTop && name[1] === '404') || (says(NOT_FOUND) && isStub())) return 'not-found';
  }
  const reason = missingContent(reader, lines, needsRoot);
  // A page with content waits for the survey, since `noindex` may be on the whole site.
  return reason && head.noindex ? 'noindex' : reason;
}

function missingContent(reader: Reader, lines: Line[], needsRoot: boolean): SkipReason | undefined {
  if (reader.owner.optedOut || (lines.length === 0 && reader.seen & Context.Excluded)) return 'opted-out';
  if (lines.length === 0 && !reader.head.title && reader.owner.declarations.entries.length === 0)
    return 'empty';
  return needsRoot && !(reader.seen & Context.Root) ? 'no-body' : undefined;
}

const primary = (tag: string) => tag.replace(/[-_][a-z]+$/, '');
