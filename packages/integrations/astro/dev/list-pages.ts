import { fileURLToPath } from 'node:url';
import type { IntegrationResolvedRoute as Route } from 'astro';
import { baseOf, isErrorRoute, type Site } from '../site.js';
import { type DevServer, importModule, vitePath } from './modules.js';
import { paginatorFor } from './paginate.js';

/** A page that a build would write. */
export interface LivePage {
  /** Where the dev server has it: percent-encoded, relative to the base, with a leading slash. */
  url: string;
  /** Its file in a build's folder, which the `include` and `exclude` options speak of. */
  path: string;
  /** The route's source file. */
  source: string;
  props: unknown;
}

interface StaticPath {
  params: Record<string, string | number | undefined>;
  props?: unknown;
}

async function staticPathsOf(site: Site, server: DevServer, route: Route, source: string) {
  if (route.params.length === 0) return [{ params: {} }];
  const { getStaticPaths } = await importModule<{ getStaticPaths(options: object): Promise<StaticPath[]> }>(
    server,
    source,
  );
  return getStaticPaths({ paginate: paginatorFor(route, baseOf(site)), routePattern: route.pattern });
}

/** The path without a slash at either end, as it is spelt on disk. */
function nameOf(route: Route, params: StaticPath['params']): string {
  const texts = Object.entries(params).map(([name, value]) => [
    name,
    String(value ?? '').replace(/^\/|\/$/g, ''),
  ]);
  return route.generate(Object.fromEntries(texts)).replace(/^\/|\/$/g, '');
}

function placeOf({ config }: Site, name: string, source: string): Pick<LivePage, 'url' | 'path'> {
  if (name === '') return { url: '/', path: 'index.html' };
  const { format } = config.build;
  const isFolder = format === 'directory' || (format === 'preserve' && /\/index\.\w+$/.test(source));
  // As a build links to the page, but for a file under `always`, which the dev server has only with a slash.
  const ending = { always: '/', never: '', ignore: isFolder ? '/' : '.html' }[config.trailingSlash];
  // `generate` has escaped these two characters and no others.
  const url = encodeURI(`/${name}`).replace(/%25(23|3F)/g, '%$1');
  return { url: url + ending, path: isFolder ? `${name}/index.html` : `${name}.html` };
}

/** The names under which i18n's fallbacks show a page in languages that lack it. */
function fallbackNamesOf({ config: { i18n } }: Site, name: string): string[] {
  if (!i18n?.fallback || i18n.routing === 'manual' || i18n.routing.fallbackType !== 'rewrite') return [];
  const folders = i18n.locales.map((locale) => (typeof locale === 'string' ? locale : locale.path));
  const [first, ...rest] = name.split('/');
  const [locale, inner] = folders.includes(first) ? [first, rest] : [i18n.defaultLocale, name ? [name] : []];
  return Object.entries(i18n.fallback)
    .filter(([, target]) => target === locale)
    .map(([lacking]) => [lacking, ...inner].join('/'));
}

/** Lists the pages by URL, and the source files of the routes that could not be asked for theirs. */
export async function listPages(site: Site, server: DevServer) {
  const own: LivePage[] = [];
  const fallbacks: LivePage[] = [];
  const broken = new Set<string>();

  for (const route of site.routes) {
    if (route.type !== 'page' || !route.isPrerendered || isErrorRoute(route.pattern)) continue;
    const source = vitePath(fileURLToPath(site.config.root), route.entrypoint);
    try {
      for (const { params, props } of (await staticPathsOf(site, server, route, source)) as StaticPath[]) {
        const name = nameOf(route, params);
        const pageAt = (name: string) => ({ ...placeOf(site, name, source), source, props });
        own.push(pageAt(name));
        fallbacks.push(...fallbackNamesOf(site, name).map(pageAt));
      }
    } catch (error) {
      broken.add(source);
      site.logger.warn(`${route.entrypoint}: its pages could not be listed: ${(error as Error).message}`);
    }
  }

  // Routes come in order of priority.
  const pages = new Map<string, LivePage>();
  for (const page of [...own, ...fallbacks]) if (!pages.has(page.url)) pages.set(page.url, page);
  return { pages, broken };
}
