import type { Skipped } from '../page.js';
import { isBlank, type Lookup } from './lookup.js';
import { flagOf } from './values.js';

/** Hugo asks for keys that are not its own to go under `params`. */
const withParams = (keys: string[]) => keys.flatMap((key) => [key, `params.${key}`]);

/** Ours, then the keys that Starlight, Material for MkDocs and Hugo's themes use for the same wish. */
const SEARCHED = withParams(['search', 'pagefind']);
const HIDDEN = withParams([
  'search.exclude',
  'searchHidden',
  'excludeSearch',
  'excludeFromSearch',
  'noindex',
]);

export const VERDICT_KEYS = ['draft', 'published', ...SEARCHED, ...HIDDEN];

/** Says whether the data keeps its page out of the bundle. */
export function verdictOf(
  lookup: Lookup,
  drafts: boolean,
  warn: (cause: string) => void,
): Skipped | undefined {
  const flag = (path: string) => flagOf(lookup.get(path));
  if (SEARCHED.some((path) => flag(path) === false) || HIDDEN.some(flag)) return { skipped: 'opted-out' };
  if (drafts) return undefined;
  if (flag('draft') || flag('published') === false) return { skipped: 'draft' };
  if (flag('draft') === undefined && !isBlank(lookup.get('draft'))) {
    warn('"draft" is neither true nor false, so the page is taken as published');
  }
  return undefined;
}
