import type { Skipped } from '../page.js';
import { FRONT_MATTER_KEYS } from './built-in.js';
import { type FieldContext, FieldReader } from './fields.js';
import { Lookup } from './lookup.js';
import type { PagePatch } from './patch.js';
import { verdictOf } from './verdict.js';

export { OPT_OUTS } from './opt-outs.js';
export { applyPatch, type PagePatch } from './patch.js';

/** Words that authors list so that a page is found, and that are not its tags. */
const KEYWORD_KEYS = ['keywords', 'categories', 'category'];

export interface DataContext extends FieldContext {
  /** Keeps a page that is marked as a draft, because the generator did publish it. */
  drafts?: boolean;
}

/** Reads front matter or a data cascade through the `fields` option. */
export function readData(data: object, context: DataContext): PagePatch | Skipped {
  const { file, warn, drafts = false } = context;
  const lookup = new Lookup(data);
  const verdict = verdictOf(lookup, drafts, (cause) => warn({ file, cause }), context.fields);
  if (verdict) return verdict;
  const reader = new FieldReader(lookup, context);
  reader.read(FRONT_MATTER_KEYS);
  reader.readAlso('keywords', KEYWORD_KEYS);
  return reader.patch;
}
