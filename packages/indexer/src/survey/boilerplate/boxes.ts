/** Decides on the elements that only a class such as `menu` or `related` calls navigation. */
import { splitPrints } from './fingerprints.js';

export interface BoxClue {
  /** Stands for its class. */
  name: number;
  lines: number[];
  /** Fingerprints of its first lines. */
  prints: string;
}

/** A class that so many pages use is a template's, whatever it holds. */
const TEMPLATE_PAGES = 5;

function countPages<T>(keysByPage: T[][]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const keys of keysByPage.filter(({ length }) => length > 0))
    for (const key of new Set(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** For each page, the lines of its boxes that are the site's. What one page alone says stays. */
export function findSiteBoxes(site: { boxes?: BoxClue[] }[]): number[][] {
  const pages = site.map(({ boxes = [] }) => boxes);
  const names = countPages(pages.map((boxes) => boxes.map(({ name }) => name)));
  const isTemplate = ({ name }: BoxClue) => (names.get(name) ?? 0) >= TEMPLATE_PAGES;
  const lines = countPages(
    pages.map((boxes) => boxes.flatMap((box) => (isTemplate(box) ? [] : splitPrints(box.prints)))),
  );
  const isShared = ({ prints }: BoxClue) => {
    const own = splitPrints(prints);
    return own.filter((print) => (lines.get(print) ?? 0) > 1).length * 2 >= own.length;
  };
  return pages.map((boxes) => boxes.flatMap((box) => (isTemplate(box) || isShared(box) ? box.lines : [])));
}
