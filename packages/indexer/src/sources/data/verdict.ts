import type { Skipped } from '../page.js';
import { isBlank, type Lookup } from './lookup.js';
import { optOutIn } from './opt-outs.js';
import { flagOf } from './values.js';

/** Says whether the data keeps its page out of the bundle. With `drafts`, a draft is kept. */
export function verdictOf(
  lookup: Lookup,
  drafts: boolean,
  warn: (cause: string) => void,
  fields?: object,
): Skipped | undefined {
  if (optOutIn(lookup, fields)) return { skipped: 'opted-out' };
  if (drafts) return undefined;
  const isDraft = flagOf(lookup.get('draft'));
  if (isDraft || flagOf(lookup.get('published')) === false) return { skipped: 'draft' };
  if (isDraft === undefined && !isBlank(lookup.get('draft'))) {
    warn('"draft" is neither true nor false, so the page is taken as published');
  }
  return undefined;
}
