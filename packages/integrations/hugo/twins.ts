import { decodeHTMLStrict } from 'entities';
import { quote, readText } from '../../indexer/src/face/files.js';
import type { Problem } from '../../indexer/src/index.js';
import { shortPath } from '../shared/summary.js';
import type { ListedPage } from './listing/pages.js';

/** Of pages with one URL, the one whose title the built page shows first. That is the one that Hugo wrote last. */
function shownIn(file: string, claims: ListedPage[]): ListedPage {
  const text = decodeHTMLStrict(readText(file, 'html'));
  const placed = claims
    .map((page) => ({ page, at: text.indexOf(page.entry.title) }))
    .filter(({ at }) => at >= 0)
    // "Tea, again" begins where "Tea" does.
    .sort((a, b) => a.at - b.at || b.page.entry.title.length - a.page.entry.title.length);
  return placed[0]?.page ?? claims[0];
}

/** Hugo accepts two pages with one URL, and writes one over the other. `files` are theirs, if Hugo named them. */
export function chooseTwin(
  claims: ListedPage[],
  files: string[] | undefined,
  warnings: Problem[],
): ListedPage {
  const [{ url, built, entry }] = claims;
  if (claims.length === 1) return claims[0];
  const chosen = built ? shownIn(built.found.file, claims) : claims[0];
  const names =
    files && files.length > 1
      ? files.map(shortPath).sort()
      : claims.map(({ entry: { record, title } }) => (record.file ? String(record.file) : quote(title)));
  warnings.push({
    file: entry.file,
    cause: `${names.join(' and ')} have the same URL, ${url}, so only ${quote(chosen.entry.title)} is indexed. Give each its own slug`,
  });
  return chosen;
}
