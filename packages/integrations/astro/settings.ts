import { isAbsolute, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import { fieldsSchema, strictOptions } from '../../indexer/src/face/build.js';
import { BuildError, type Options } from '../../indexer/src/index.js';
import { DEFAULT_FOLDER } from '../shared/bundle-place.js';
import { overConfig, splitOptions } from '../shared/options.js';
import type { AstroOptions, CollectionOptions } from './options.js';

const OPTIONS_SOURCE = 'sitesift() in the Astro config';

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
  const { own, indexing: given } = splitOptions<AstroOptions>(input, { name: OPTIONS_SOURCE, schemas });
  const { options, configFile } = await overConfig(given, fileURLToPath(root));
  const { out = DEFAULT_FOLDER, ...indexing } = options;

  const folder = posix.normalize(out.replaceAll('\\', '/')).replace(/\/$/, '');
  if (isAbsolute(out) || ['.', '..'].includes(folder.split('/')[0])) {
    throw new BuildError({
      file: (given.out === undefined && configFile) || OPTIONS_SOURCE,
      cause: `"out": must be a folder inside the built site, such as "search", but is "${out}"`,
    });
  }
  return { ...own, folder, indexing, configFile };
}

/** The settings for one collection's pages; `false` leaves them out. */
export function collectionOptions({ collections = {} }: Settings, name: string): CollectionOptions | false {
  if (Array.isArray(collections)) return collections.includes(name) && {};
  const options = Object.hasOwn(collections, name) ? collections[name] : true;
  return options === true ? {} : options;
}

/** The `fields` option as it applies to one collection's pages. */
export function fieldsOf(settings: Settings, collection: string): Options['fields'] {
  const options = collectionOptions(settings, collection);
  return { ...settings.indexing.fields, ...(options ? options.fields : {}) };
}
