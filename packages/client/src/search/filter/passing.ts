/** Narrows the pages that match. */
import type { Matching } from '../score/match.js';
import type { loadFilters } from './filters.js';

/** The pages that score at least `minScore`, and those that are pinned whatever they score. */
export function strongPages({ pages, scores }: Matching, minScore: number, pinned: number[]): number[] {
  const strong = minScore ? pages.filter((page) => scores[page] >= minScore) : pages;
  return pinned.length ? [...new Set([...pinned, ...strong])] : strong;
}

/** The pages that pass every filter, but for the one named `except`. */
export function passing(
  filters: Awaited<ReturnType<typeof loadFilters>>,
  pages: number[],
  except?: string,
): number[] {
  if (!filters.length) return pages;
  return pages.filter((page) => filters.every(([name, test]) => name === except || test(page)));
}
