import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import * as v from 'valibot';
import { urlFromPath } from '../../indexer/src/face/files.js';
import { BuildError, type Options } from '../../indexer/src/index.js';
import { baseFrom, DEFAULT_FOLDER, urlPathInside } from '../shared/bundle-place.js';
import { overConfig, type SplitOptions, splitOptions } from '../shared/options.js';
import type { EleventyConfig } from './host.js';
import type { EleventyOptions } from './options.js';

export interface Settings {
  options: Options;
  /** The bundle's folder. */
  dir: string;
  /** The bundle's URL path, with no slash at its end. Absent when it lies outside the site. */
  path: string | undefined;
  addsLoader: boolean;
}

export type PluginOptions = SplitOptions<EleventyOptions>;

export function checkPluginOptions(input: unknown): PluginOptions {
  // Eleventy reads `immediate` from the same object.
  const schemas = { loader: v.optional(v.boolean()), immediate: v.optional(v.boolean()) };
  return splitOptions(input, { name: 'addPlugin(sitesift, options)', schemas });
}

/** Looks without waiting, since Eleventy reads its watch targets as soon as the plugins have run. */
export const findConfigFiles = () => readdirSync('.').filter((name) => /^sitesift\.config\.\w+$/i.test(name));

/** Lays the plugin's options over those of `sitesift.config.*`. */
export async function loadSettings(
  eleventy: EleventyConfig,
  { indexing, own: { loader = true } }: PluginOptions,
  outputDir: string,
): Promise<Settings> {
  const { options } = await overConfig(indexing, '.');

  const dir = resolve(outputDir, options.out ?? DEFAULT_FOLDER);
  const path = urlPathInside(outputDir, dir);
  if (loader && path === undefined) {
    const cause = `"out" lies outside ${outputDir}, where no page can load it. Name a folder inside, or set "loader: false"`;
    throw new BuildError({ file: dir, cause });
  }
  const prefix = urlFromPath(`${decodeURI(eleventy.pathPrefix)}/`);
  options.base ??= path === undefined ? prefix : baseFrom(path);
  const fullPath = path === undefined ? undefined : (prefix + path).replace(/\/$/, '');
  return { options, dir, path: fullPath, addsLoader: loader };
}
