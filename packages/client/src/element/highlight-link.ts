import type { Hit, Range } from '../search/types.js';

/** The loader looks for this name too. */
export const HIGHLIGHT_PARAMETER = 'sitesift-highlight';

export const MAX_WORDS = 12;

/** Adds the words that matched, as the page spells them, to a link of that page. */
export function linkWithHighlight(url: string, hit: Hit): string {
  const matches = (text: string, ranges: Range[]) =>
    ranges.map((range) => text.slice(...range).toLowerCase());
  const words = new Set([
    ...matches(hit.excerpt, hit.excerptRanges),
    ...[hit, ...hit.sections].flatMap(({ title, titleRanges }) => matches(title, titleRanges)),
  ]);
  // A hit with no score was found by scattered letters of its title, which are not words.
  if (!words.size || !hit.score) return url;
  const parameter = new URLSearchParams({ [HIGHLIGHT_PARAMETER]: [...words].slice(0, MAX_WORDS).join(' ') });
  return url.replace(/^[^#]*/, (page) => `${page}${page.includes('?') ? '&' : '?'}${parameter}`);
}
