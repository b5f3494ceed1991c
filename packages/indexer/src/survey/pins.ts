/** Finds the pages that the `pins` option names. */
import type { Problem } from '../common/errors.js';
import type { Options } from '../options/options.js';
import { quote } from '../sources/files/text.js';
import { safeUrl } from '../sources/files/url.js';
import type { Standing } from '../sources/page.js';
import { targetFinder } from './links/targets.js';

/** Notes each pin in its page's standing, and gives a warning for each that names no page. */
export function applyPins(
  pages: { url: string; standing: Standing }[],
  { pins, base = '' }: Options,
): Problem[] {
  if (!pins) return [];
  const find = targetFinder(
    pages.map(({ url }) => url),
    new Set(),
  );
  const sitePath = base.replace(/^(?:https?:)?\/\/[^/]*|\/$/g, '');
  const warnings: Problem[] = [];
  for (const [query, urls] of Object.entries(pins)) {
    for (const [place, written] of [urls].flat().entries()) {
      const url = safeUrl(written) ?? '';
      const page = url
        ? (find(url) ?? (url.startsWith(sitePath) ? find(url.slice(sitePath.length)) : undefined))
        : undefined;
      if (page === undefined) {
        const cause = `"pins": ${quote(query)} is pinned to ${quote(written)}, which is no indexed page's URL`;
        warnings.push({ file: 'options', cause });
      } else pages[page].standing.pins = [...(pages[page].standing.pins ?? []), [query, place]];
    }
  }
  return warnings;
}
