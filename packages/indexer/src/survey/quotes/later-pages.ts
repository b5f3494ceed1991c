/** Tells a list's later pages, such as `/blog/page/2/`, which are no hits beside its first. */
import { lettersOf } from '../../sources/wording.js';

export interface ListPage {
  url: string;
  title: string;
  isList: boolean;
  hasQuotes: boolean;
}

/** `/blog/2/`, `/blog/page/2/`, `/blog/page2/`, `/blog/index-2.html`. A year has four digits, and a month a zero. */
const NUMBERED = /^(.*?\/)(?:([^/\d]+?)[-_/]?)?[1-9]\d{0,2}(?:\/|\.html?)?$/;
const PAGE_WORD = /^(?:p|pg|page|pages|pagina|p%C3%A1gina|seite|strona|sida|side|index)$/i;

const withoutNumbers = (title: string) => lettersOf(title).replace(/\d/g, '');

/** The positions in `pages` of the later pages. */
export function findLaterPages(pages: ListPage[]): Set<number> {
  const later = new Set<number>();
  if (!pages.some(({ hasQuotes }) => hasQuotes)) return later;
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const pageAt = (path: string) =>
    byUrl.get(path) ?? byUrl.get(`${path.slice(0, -1)}.html`) ?? byUrl.get(path.slice(0, -1));
  pages.forEach((page, index) => {
    const [, folder, word = ''] = (page.hasQuotes && NUMBERED.exec(page.url)) || [];
    if (!folder) return;
    // With no word for "page" in the URL, the title tells `/blog/2/` from `/chapter/2/`.
    const continues = (first?: ListPage) =>
      first?.isList && withoutNumbers(page.title).includes(withoutNumbers(first.title));
    const isLater = PAGE_WORD.test(word)
      ? pageAt(folder) && (page.isList || continues(pageAt(folder)))
      : page.isList && (continues(pageAt(`${folder}${word}/`)) || continues(pageAt(folder)));
    if (isLater) later.add(index);
  });
  return later;
}
