/** Puts each page in the index of a language. */
import { indexLanguage } from '../../../client/src/face/text.js';
import { compareText } from '../common/compare.js';
import type { Entry } from '../sources/collect/entry.js';
import type { Chosen } from './choose.js';

/** From this many pages of unknown language, a wrong guess spoils a site's search. */
const WORTH_A_WARNING = 5;

/** A page's language, or `''`. A built page's own word beats its data, whose `language` may mean something else. */
export function languageOf({ read, details }: Entry, forced?: string): string {
  const [own, given] = [read?.stored?.language, details?.patch?.language];
  const [first, second] = read?.stored?.clues ? [own, given] : [given, own];
  return indexLanguage(forced ?? first) || (second ? indexLanguage(second) : '');
}

function groupBy<T>(pages: T[], keyOf: (page: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const page of pages) {
    const key = keyOf(page);
    const group = groups.get(key);
    if (group) group.push(page);
    else groups.set(key, [page]);
  }
  return [...groups].sort((a, b) => b[1].length - a[1].length || compareText(a[0], b[0]));
}

/** The language of the pages that declare none, if the other pages show it. */
function siteLanguage(declared: Chosen[], undeclared: Chosen[]): string | undefined {
  // `/fr/a/` beside an undeclared `/a/` is a translation, and says that `/a/` is in some other language.
  const urls = new Set(undeclared.map(({ page }) => page.url));
  const voters = declared.filter(
    ({ page }) => !urls.has(page.url.replace(/^\/[a-z]{2,3}(-\w+)?(?=\/)/i, '')),
  );
  const [language, pages = []] = groupBy(voters, (page) => page.language)[0] ?? [];
  // Where every built page declares a language, the site's template does, and records follow it.
  const isTemplate = pages.some(({ clues }) => clues) && !undeclared.some(({ clues }) => clues);
  return isTemplate || pages.length > undeclared.length ? language : undefined;
}

/** Groups pages by language, the largest group first. */
export function groupByLanguage(pages: Chosen[], warn: (cause: string) => void): [string, Chosen[]][] {
  const declared = pages.filter(({ language }) => language);
  const undeclared = pages.filter(({ language }) => !language);
  const fallback = undeclared.length > 0 ? siteLanguage(declared, undeclared) : undefined;
  const isGuess = !fallback && declared.length > 0 && declared.every(({ language }) => language !== 'en');
  if (isGuess && undeclared.length >= WORTH_A_WARNING) {
    warn(
      `${undeclared[0].page.url} and ${undeclared.length - 1} more pages declare no language, so English is assumed. ` +
        'If that is wrong, set "lang" in <html> or front matter, or the option "language" for the whole site',
    );
  }
  return groupBy(pages, ({ language }) => language || (fallback ?? 'en'));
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
  const writtenIn = ({ clues }: T) =>
    (!forced && clues?.contentLanguage && indexLanguage(clues.contentLanguage)) || language;
  return groupBy(pages, writtenIn).sort(([a], [b]) => Number(b === language) - Number(a === language));
}
