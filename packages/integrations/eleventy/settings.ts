import { isAbsolute, relative, resolve } from 'node:path';
import * as v from 'valibot';
import { BuildError } from '../../indexer/src/common/errors.js';
import { checkOptions } from '../../indexer/src/options/check.js';
import { loadConfig } from '../../indexer/src/options/config/index.js';
import type { Options } from '../../indexer/src/options/options.js';
import { urlFromPath } from '../../indexer/src/sources/files/url.js';
import { baseFrom } from '../bundle-links.js';
import type { EleventyConfig } from './host.js';

export interface EleventyOptions extends Options {
  /** `false` adds no script to pages, for a site that bundles the element itself. Default `true`. */
  loader?: boolean;
}

export interface Settings {
  options: Options;
  /** The bundle's folder. */
  dir: string;
  /** The bundle's URL path. Absent when the pages get no loader. */
  loaderPath?: string;
}

export function checkPluginOptions(input: unknown): EleventyOptions {
  // Eleventy reads `immediate` from the same object.
  const extra = { loader: v.optional(v.boolean()), immediate: v.optional(v.boolean()) };
  return checkOptions<EleventyOptions>(input, 'addPlugin(sitesift, options)', extra);
}

/** Lays the plugin's options over those of `sitesift.config.*`. */
export async function loadSettings(
  eleventy: EleventyConfig,
  given: EleventyOptions,
  outputDir: string,
): Promise<Settings> {
  const config = await loadConfig('.');
  if (config.file) eleventy.addWatchTarget(`./${relative('.', config.file)}`, { resetConfig: true });
  const { loader = true, ...own } = given;
  const defined = Object.entries(own).filter(([name, value]) => value !== undefined && name !== 'immediate');
  const options: Options = { ...config.options, ...Object.fromEntries(defined) };

  const dir = resolve(outputDir, options.out ?? 'sitesift');
  const folder = relative(outputDir, dir);
  const isServed = !isAbsolute(folder) && !/^\.\.([/\\]|$)/.test(folder);
  if (loader && !isServed) {
    const cause = `"out" lies outside ${outputDir}, where no page can load it. Name a folder inside, or set "loader: false"`;
    throw new BuildError({ file: dir, cause });
  }
  const prefix = urlFromPath(`${decodeURI(eleventy.pathPrefix)}/`);
  const path = urlFromPath(folder).slice(1);
  // The runtime takes the bundle's parent for the site's base.
  if (!isServed) options.base ??= prefix;
  else if (!path || path.includes('/')) options.base ??= baseFrom(path);
  return { options, dir, loaderPath: loader ? (prefix + path).replace(/\/$/, '') : undefined };
}
