import type { SkipReason } from '../sources/page.js';
import { findRepeats, type Repeats } from './boilerplate/repeats.js';
import { findDuplicates, findFolderCopies } from './canonicals.js';
import type { Clues } from './clues.js';
import { SurveyMemory } from './memory.js';

/** What only the whole site shows. */
export interface SiteProfile {
  repeats: Repeats;
  /** The path that the site is served under, by its canonical links. */
  sitePath: string;
}

/** Compares the pages of a site. `skipped` is by position in `clues`; nothing else depends on their order. */
export function surveySite(
  clues: Clues[],
  memory = new SurveyMemory(),
): { profile: SiteProfile; skipped: Map<number, SkipReason> } {
  const skipped = new Map<number, SkipReason>();
  if (clues.some((page) => page.bodyMark)) {
    for (const [index, page] of clues.entries()) if (!page.bodyMark) skipped.set(index, 'no-body');
  }
  const { duplicates, sitePath } = findDuplicates(clues, (index) => skipped.has(index), memory);
  for (const index of duplicates) skipped.set(index, 'duplicate');
  for (const index of findFolderCopies(clues, (index) => skipped.has(index))) skipped.set(index, 'duplicate');
  const repeats = findRepeats(
    clues.filter((_, index) => !skipped.has(index)),
    memory,
  );
  return { profile: { repeats, sitePath }, skipped };
}
