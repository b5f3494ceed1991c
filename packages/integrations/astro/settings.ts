import { isAbsolute, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import { BuildError } from '../../indexer/src/common/errors.js';
import { checkOptions, fieldsSchema, strictOptions } from '../../indexer/src/options/check.js';
import { loadConfig } from '../../indexer/src/options/config/index.js';
import type { Options } from '../../indexer/src/options/options.js';
import type { AstroOptions } from './options.js';

export const OPTIONS_SOURCE = 'sitesift() in the Astro config';

/** The integration's options over those of `sitesift.config.*`. */
export interface Settings extends Pick<AstroOptions, 'collections' | 'tag'> {
  /** The bundle's folder inside the site, with no slash at either end. */
  folder: string;
  indexing: Options;
  configFile: string | undefined;
}

const collection = strictOptions({
  boost: v.optional(v.pipe(v.number(), v.finite(), v.minValue(0, 'must be 0 or more'))),
  fields: v.optional(fieldsSchema),
});
const collectionsByName = v.record(
  v.string(),
  v.lazy((input) => (typeof input === 'boolean' ? v.boolean() : collection)),
  'must be a list of names, or an object of settings by name',
);
const schemas = {
  collections: v.optional(
    v.lazy((input) => (Array.isArray(input) ? v.array(v.string()) : collectionsByName)),
  ),
  tag: v.optional(v.union([v.literal('site-search'), v.literal('sitesift-search'), v.literal(false)])),
};

export async function readSettings(input: unknown, root: URL): Promise<Settings> {
  const { collections, tag, ...own } = checkOptions<AstroOptions>(input, OPTIONS_SOURCE, schemas);
  const config = await loadConfig(fileURLToPath(root));
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const { out = 'sitesift', ...indexing }: Options = { ...config.options, ...Object.fromEntries(given) };

  const folder = posix.normalize(out.replaceAll('\\', '/')).replace(/\/$/, '');
  if (isAbsolute(out) || ['.', '..'].includes(folder.split('/')[0])) {
    throw new BuildError({
      file: (own.out === undefined && config.file) || OPTIONS_SOURCE,
      cause: `"out": must be a folder inside the built site, such as "search", but is "${out}"`,
    });
  }
  return { collections, tag, folder, indexing, configFile: config.file };
}
