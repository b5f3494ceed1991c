import type { SkipReason } from '../../page.js';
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
  if (head.noindex) return 'noindex';
  if (reader.optedOut) return 'opted-out';
  if (lines.length > 0) return undefined;
  if (reader.seen & Context.Excluded) return 'opted-out';
  return head.title || reader.declarations.entries.length > 0 ? undefined : 'empty';
}

const primary = (tag: string) => tag.replace(/[-_][a-z]+$/, '');
