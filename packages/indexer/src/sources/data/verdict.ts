import { quote } from '../files/text.js';
import type { Skipped } from '../page.js';
import { isBlank, type Lookup } from './lookup.js';
import { optOutIn } from './opt-outs.js';
import { flagOf } from './values.js';

const says = (line: string) => `its data says ${quote(line)}`;

/** Says whether the data keeps its page out of the bundle. With `drafts`, a draft is kept. */
export function verdictOf(
  lookup: Lookup,
  drafts: boolean,
  warn: (cause: string) => void,
  fields?: object,
): Skipped | undefined {
  const optOut = optOutIn(lookup, fields);
  if (optOut) return { skipped: 'opted-out', because: says(optOut) };
  if (drafts) return undefined;
  const isDraft = flagOf(lookup.get('draft'));
  if (isDraft) return { skipped: 'draft', because: says('draft: true') };
  if (flagOf(lookup.get('published')) === false)
    return { skipped: 'draft', because: says('published: false') };
  if (isDraft === undefined && !isBlank(lookup.get('draft'))) {
    warn('"draft" is neither true nor false, so the page is taken as published');
  }
  return undefined;
}
