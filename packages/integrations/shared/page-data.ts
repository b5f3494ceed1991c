/** Questions about a page's front matter or other data, answered as the indexer will answer them. */
import { BuildError, type Options, type PageDetails } from '../../indexer/src/index.js';
import { readData } from '../../indexer/src/sources/data/index.js';
import { Lookup } from '../../indexer/src/sources/data/lookup.js';
import { optOutIn } from '../../indexer/src/sources/data/opt-outs.js';

/** The generator has published the page, so it is no draft. The indexer gives the warnings later. */
const BUILT_PAGE = { file: '', drafts: true, warn() {} };

/** Whether data keeps its page out of search, by `search: false` or another tool's word for it. */
export function optsOut(data: object, fields?: Options['fields']): boolean {
  return optOutIn(new Lookup(data), fields) !== undefined;
}

/**
 * A text that changes when the details would give another hit. Keys that no field reads play no part, so
 * the data may be huge or circular. Faulty data gives `undefined`.
 */
export function signatureOf(
  { data = {}, collections, boost, fields: own }: PageDetails,
  fields: Options['fields'],
): string | undefined {
  try {
    return JSON.stringify([
      readData(data, { ...BUILT_PAGE, fields: { ...fields, ...own } }),
      collections,
      boost,
    ]);
  } catch (error) {
    if (error instanceof BuildError) return undefined;
    throw error;
  }
}
