/** Puts each page in the index of a language. */
import { indexLanguage } from '../../../client/src/text/language.js';
import { compareText } from '../common/compare.js';
import type { Entry } from '../sources/collect/entry.js';
import type { Chosen } from './select.js';

type Tagged = [language: string, page: Chosen];

/** From this many pages of unknown language, a wrong guess spoils a site's search. */
const WORTH_A_WARNING = 5;

/** A page's language, or `''`. A built page's own word beats its data, whose `language` may mean something else. */
export function languageOf({ read, details }: Entry, forced?: string): string {
  const own = indexLanguage(read?.stored?.language);
  const given = indexLanguage(details?.patch?.language);
  return indexLanguage(forced) || (read?.stored?.clues ? own || given : given || own);
}

function group(pages: Tagged[], fallback: string): [language: string, pages: Chosen[]][] {
  const groups = new Map<string, Chosen[]>();
  for (const [language, page] of pages) {
    const list = groups.get(language || fallback) ?? [];
    groups.set(language || fallback, list);
    list.push(page);
  }
  return [...groups].sort((a, b) => b[1].length - a[1].length || compareText(a[0], b[0]));
}

/** The language of the pages that declare none, if the other pages show it. */
function siteLanguage(declared: Tagged[], undeclared: Chosen[]): string | undefined {
  // `/fr/a/` beside an undeclared `/a/` is a translation, and says that `/a/` is in some other language.
  const urls = new Set(undeclared.map(({ url }) => url));
  const voters = declared.filter(([, { url }]) => !urls.has(url.replace(/^\/[a-z]{2,3}(-\w+)?(?=\/)/i, '')));
  const [language, pages = []] = group(voters, '')[0] ?? [];
  // Where every built page declares a language, the site's template does, and records follow it.
  const isTemplate = pages.some(({ isDraft }) => isDraft) && !undeclared.some(({ isDraft }) => isDraft);
  return isTemplate || pages.length > undeclared.length ? language : undefined;
}

/** Groups pages by language, the largest group first. */
export function groupByLanguage(
  pages: Tagged[],
  warn: (cause: string) => void,
): [language: string, pages: Chosen[]][] {
  const declared = pages.filter(([language]) => language);
  const undeclared = pages.filter(([language]) => !language).map(([, page]) => page);
  if (undeclared.length === 0) return group(pages, '');
  const fallback = siteLanguage(declared, undeclared);
  const isGuess = !fallback && declared.length > 0 && declared.every(([language]) => language !== 'en');
  if (isGuess && undeclared.length >= WORTH_A_WARNING) {
    warn(
      `${undeclared[0].url} and ${undeclared.length - 1} more pages declare no language, so English is assumed. ` +
        'If that is wrong, set "lang" in <html> or front matter, or the option "language" for the whole site',
    );
  }
  return group(pages, fallback ?? 'en');
}

/**
 * Parts a language's pages by the language of their content, its own first. `<html lang="fr"><main lang="en">` is
 * a page for French visitors, whose words are stemmed as English.
 */
export function byContentLanguage<T extends Chosen>(
  pages: T[],
  language: string,
  forced?: string,
): [string, T[]][] {
  const groups = new Map<string, T[]>([[language, []]]);
  for (const page of pages) {
    const written = (!forced && indexLanguage(page.clues?.contentLanguage)) || language;
    if (groups.has(written)) groups.get(written)?.push(page);
    else groups.set(written, [page]);
  }
  return [...groups].filter(([, group]) => group.length > 0);
}
