/** Finds the pages that the `pins` option names. */
import type { Problem } from '../common/errors.js';
import type { Options } from '../options/options.js';
import { quote } from '../sources/files/text.js';
import { safeUrl } from '../sources/files/url.js';
import { targetFinder } from './links/targets.js';
import type { Selected } from './select.js';

/** Puts a copy with its pins in each pinned page's place. Gives a warning for each pin that names no page. */
export function applyPins(languages: Selected[][], { pins, base = '' }: Options): Problem[] {
  if (!pins) return [];
  const places = languages.flatMap((pages) => pages.map((_, at) => ({ pages, at })));
  const find = targetFinder(
    places.map(({ pages, at }) => pages[at].url),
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
        continue;
      }
      const { pages, at } = places[page];
      const { standing } = pages[at];
      pages[at] = {
        ...pages[at],
        standing: { ...standing, pins: [...(standing.pins ?? []), [query, place]] },
      };
    }
  }
  return warnings;
}
