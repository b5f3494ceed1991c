import type { EleventyConfig } from './host.js';
import { forEleventy } from './log.js';
import type { EleventyOptions } from './options.js';
import { install } from './plugin.js';
import { checkPluginOptions } from './settings.js';

export type { EleventyOptions };

/** The Eleventy plugin: `eleventyConfig.addPlugin(sitesift, options)`. */
export default function sitesift(eleventyConfig: object, options?: EleventyOptions): void {
  const eleventy = eleventyConfig as EleventyConfig;
  eleventy.versionCheck('>=3.0.0');
  try {
    install(eleventy, checkPluginOptions(options));
  } catch (error) {
    throw forEleventy(error);
  }
}

// What `require('sitesift/eleventy')` gives.
export { sitesift as 'module.exports' };
