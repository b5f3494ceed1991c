/** An integration's options: what its owner wrote for it, laid over `sitesift.config.*`. */
import type { ObjectEntries } from 'valibot';
import { checkOptions, loadConfig } from '../../indexer/src/face/build.js';
import type { Options } from '../../indexer/src/index.js';

export interface OptionsSource {
  /** Where the options were written, for errors: "sitesift() in the Astro config". */
  name: string;
  /** The schemas of the options that only this integration has. */
  schemas?: ObjectEntries;
}

export interface SplitOptions<T extends Options> {
  /** Those that the indexer takes. */
  indexing: Options;
  /** Those that only this integration has. */
  own: Omit<T, keyof Options>;
}

/** Validates options, and parts the indexer's from the integration's. One set to `undefined` counts as absent. */
export function splitOptions<T extends Options>(
  input: unknown,
  { name, schemas = {} }: OptionsSource,
): SplitOptions<T> {
  const given = Object.entries(checkOptions<T>(input, name, schemas)).filter(
    ([, value]) => value !== undefined,
  );
  const isOwn = ([key]: [string, unknown]) => Object.hasOwn(schemas, key);
  return {
    indexing: Object.fromEntries(given.filter((entry) => !isOwn(entry))),
    own: Object.fromEntries(given.filter(isOwn)) as Omit<T, keyof Options>,
  };
}

/**
 * Reads the `sitesift.config.*` in `dir`, or the `file` that the owner named. Each of the `given` options
 * replaces the one of its name there. `given` may be a function of the config's, to merge with them.
 */
export async function overConfig(
  given: Options | ((configured: Options) => Options),
  dir: string,
  file?: string,
): Promise<{ options: Options; configFile: string | undefined }> {
  const config = await loadConfig(dir, file);
  const own = typeof given === 'function' ? given(config.options) : given;
  return { options: { ...config.options, ...own }, configFile: config.file };
}
