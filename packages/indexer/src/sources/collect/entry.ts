import type { Problem } from '../../common/errors.js';
import type { Options } from '../../options/options.js';
import type { PageDetails } from '../../types.js';
import { type PagePatch, readData } from '../data/index.js';
import { isSkipped, type SkipReason } from '../page.js';
import { attempt, type Packed } from './read.js';
import type { Spooled } from './spool.js';

export interface Verdict {
  problems: Problem[];
  warnings: Problem[];
  skipped?: SkipReason;
}

/** What the indexer keeps of one input. Its text is in the spool. */
export interface Entry {
  file: string;
  url?: string;
  /** The folder or file that it was found in, and the state of its own file then. */
  source?: string;
  stamp?: string;
  /** URLs given to `remove` before this entry was read. A Markdown file's URL is known only then, and may be one. */
  removed?: string[];
  read?: Verdict & { stored?: Omit<Packed, 'bytes'> & { spooled: Spooled } };
  /** From front matter or a generator. */
  details?: Verdict & { patch?: PagePatch };
}

/** `isBuilt` is for a page that a generator has published: it is no draft, and its URL is settled. */
export function readDetails(
  { data, collections, boost, fields: own }: PageDetails,
  file: string,
  fields: Options['fields'],
  isBuilt: boolean,
): Entry['details'] {
  return attempt((warn): { skipped?: SkipReason; patch?: PagePatch } => {
    const patch = data ? readData(data, { file, fields: { ...fields, ...own }, warn, drafts: isBuilt }) : {};
    if (isSkipped(patch)) return patch;
    if (isBuilt) delete patch.url;
    if (collections?.length) patch.collections = [...[collections].flat(), ...(patch.collections ?? [])];
    if (boost !== undefined) patch.boost = (patch.boost ?? 1) * boost;
    return { patch };
  });
}
