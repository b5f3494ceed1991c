/** Questions about a page's front matter or other data, answered as the indexer will answer them. */

import { fieldOptions, foldKey, isBuiltIn, Lookup, optOutIn, readData } from '../../indexer/src/face/data.js';
import { BuildError, type Options, type PageDetails, type Problem } from '../../indexer/src/index.js';

/** The generator has published the page, so it is no draft. The indexer gives the warnings later. */
const BUILT_PAGE = { file: '', drafts: true, warn() {} };

/** The line of data that keeps its page out of search, such as `search: false`, if there is one. */
export function optOutOf(data: object, fields?: Options['fields']): string | undefined {
  return optOutIn(new Lookup(data), fields);
}

export const optsOut = (data: object, fields?: Options['fields']) => optOutOf(data, fields) !== undefined;

/** Whether a key fills a part of the hit with no option set, as `title`, `summary` and `categories` do. */
export function isContentKey(key: string): boolean {
  // This value is a valid text, list, date and image path, and is neither a language nor a boost.
  return Object.keys(readData({ [key]: '2024-01-01' }, BUILT_PAGE)).length > 0;
}

/** Gives a test of whether the `fields` option names a top-level key, as `author.name` names `author`. */
export function namedBy(fields: Options['fields'] = {}): (key: string) => boolean {
  const paths = Object.entries(fields).flatMap(([name, field]) => {
    const source = fieldOptions(field).from;
    return typeof source === 'function' ? [] : (source ?? (isBuiltIn(name) ? [] : name));
  });
  const keys = new Set(paths.map((path) => foldKey(path.split(/[.[]/)[0])));
  return (key) => keys.has(foldKey(key));
}

/** Gives a test of whether the indexer may look at a top-level key. What a field's function looks at is not known. */
export function readWith(fields: Options['fields'] = {}): (key: string) => boolean {
  const named = Object.entries(fields).filter(([, field]) => typeof fieldOptions(field).from !== 'function');
  // Data that has no key is asked for every one.
  const asked = new Set<string>();
  const empty = new Proxy(
    {},
    {
      has(_, key) {
        asked.add(foldKey(String(key)));
        return false;
      },
    },
  );
  readData(empty, BUILT_PAGE);
  readData(empty, { ...BUILT_PAGE, fields: Object.fromEntries(named) });
  return (key) => asked.has(foldKey(key));
}

/** Why the indexer could not read this data, if it could not. */
export function faultIn(data: object): string | undefined {
  try {
    readData(data, BUILT_PAGE);
    return undefined;
  } catch (error) {
    return error instanceof BuildError ? error.problems[0].cause : String(error);
  }
}

/**
 * A text that changes when the details would give another hit, or another warning. Keys that no field reads play no
 * part, so the data may be huge or circular. Faulty data gives `undefined`.
 */
export function signatureOf(
  { data = {}, collections, boost, fields: own }: PageDetails,
  fields: Options['fields'],
): string | undefined {
  const warnings: Problem[] = [];
  const warn = (problem: Problem) => warnings.push(problem);
  try {
    const patch = readData(data, { ...BUILT_PAGE, warn, fields: { ...fields, ...own } });
    return JSON.stringify([patch, collections, boost, warnings]);
  } catch (error) {
    if (error instanceof BuildError) return undefined;
    throw error;
  }
}
