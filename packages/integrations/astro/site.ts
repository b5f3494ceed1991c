import type { AstroConfig, AstroIntegrationLogger, IntegrationResolvedRoute } from 'astro';
import type { Options } from '../../indexer/src/index.js';
import type { Settings } from './settings.js';

/** What Astro's hooks have told us so far. */
export interface Site {
  settings: Settings;
  logger: AstroIntegrationLogger;
  config: AstroConfig;
  routes: IntegrationResolvedRoute[];
  /** The built site's folder; absent under the dev server. */
  dir?: string;
  /** Whether the site or another integration has middleware; absent until the server's code is bundled. */
  hasOtherMiddleware?: boolean;
}

/** The site's base, percent-encoded, with a slash at both ends. */
export function baseOf({ config }: Site): string {
  return new URL(config.base, 'http://localhost').pathname.replace(/\/?$/, '/');
}

/** The URL path of the bundle's folder, with a slash at both ends. */
export function bundlePathOf(site: Site): string {
  return `${baseOf(site)}${site.settings.folder.split('/').map(encodeURIComponent).join('/')}/`;
}

export function hasStarlight({ config }: Site): boolean {
  return config.integrations.some(({ name }) => name === '@astrojs/starlight');
}

/** The notices under a Starlight page's title, which say that it is a draft or not yet translated. */
const STARLIGHT_NOTICES = 'h1#_top ~ p.sl-flex';

export function indexingOptions(site: Site): Options {
  const options = { trailingSlash: site.config.trailingSlash !== 'never', ...site.settings.indexing };
  if (!hasStarlight(site)) return options;
  return { ...options, excludeSelectors: [...(options.excludeSelectors ?? []), STARLIGHT_NOTICES] };
}

/** Whether `guide.html` is linked to as `/guide`, as Astro's own links and its sitemap have it. */
export function dropsExtension({ config }: Site): boolean {
  return config.trailingSlash === 'never';
}

/** `/404` and `/500`, also under a language such as `/fr/404` or `/[lang]/404`. */
export function isErrorRoute(pattern: string): boolean {
  return /^(\/\[[^/]+\]|\/[a-z]{2}(-\w+)?)?\/(404|500)$/.test(pattern);
}
