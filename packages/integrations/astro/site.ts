import type { AstroConfig, AstroIntegrationLogger, IntegrationResolvedRoute } from 'astro';
import type { Options } from '../../indexer/src/options/options.js';
import type { Settings } from './settings.js';

/** What Astro's hooks have told us so far. */
export interface Site {
  settings: Settings;
  logger: AstroIntegrationLogger;
  config: AstroConfig;
  routes: IntegrationResolvedRoute[];
  /** The built site's folder; absent under the dev server. */
  dir?: string;
}

/** The site's base, percent-encoded, with a slash at both ends. */
export function baseOf({ config }: Site): string {
  return new URL(config.base, 'http://localhost').pathname.replace(/\/?$/, '/');
}

export function bundlePathOf(site: Site): string {
  return `${baseOf(site)}${site.settings.folder.split('/').map(encodeURIComponent).join('/')}/`;
}

export function indexingOptions({ config, settings }: Site): Options {
  return { trailingSlash: config.trailingSlash !== 'never', ...settings.indexing };
}

export function isErrorRoute(pattern: string): boolean {
  return /^(\/\[[^/]+\]|\/[a-z]{2}(-\w+)?)?\/(404|500)$/.test(pattern);
}
