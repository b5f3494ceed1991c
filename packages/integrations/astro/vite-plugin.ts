import { dirname } from 'node:path';
import type { AstroConfig } from 'astro';
import { workerFile } from '../../indexer/src/common/package-files.js';
import { vitePath } from './dev/modules.js';
import type { RenderSettings } from './render/index.js';
import { baseOf, type Site } from './site.js';
import { LOADER, loaderModule } from './tag.js';

type Plugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

export const MIDDLEWARE = 'virtual:sitesift/middleware';
const ASTRO_CONTENT = '\0astro:content';
const UNWATCHED_CONTENT = 'virtual:sitesift/astro-content';

const RENDER = JSON.stringify(vitePath(dirname(workerFile()), 'astro-render.js'));

// Marked pure, so that a server bundle that never calls `render` still leaves the entries out.
const WATCHED_CONTENT = `// astro-head-inject
import { getCollection as list, getEntry as get, render as show } from '${UNWATCHED_CONTENT}';
import { watchGetCollection, watchGetEntry, watchRender } from ${RENDER};
export * from '${UNWATCHED_CONTENT}';
export const getCollection = /* @__PURE__ */ watchGetCollection(list);
export const getEntry = /* @__PURE__ */ watchGetEntry(get);
export const render = /* @__PURE__ */ watchRender(show);`;

/** Supplies the pages' script and the middleware, and lets the middleware see what `astro:content` is asked. */
export function vitePlugin(site: Site, dev: boolean): Plugin {
  let hasPrerenderBundle = false;
  let contentModule = '';

  // From Astro 6, the `ssr` bundle of a build serves on-demand routes alone, and gets none of this.
  const rendersPages = (environment: string) =>
    environment !== 'client' && (dev || !hasPrerenderBundle || environment === 'prerender');

  function middlewareModule(): string {
    const settings: RenderSettings = {
      dev,
      base: baseOf(site),
      endpoints: site.routes.filter(({ type }) => type === 'endpoint').map(({ pattern }) => pattern),
    };
    return `import { createMiddleware } from ${RENDER};
export const onRequest = createMiddleware(${JSON.stringify(settings)});`;
  }

  return {
    name: 'sitesift',
    enforce: 'pre',
    configResolved({ environments }) {
      hasPrerenderBundle = 'prerender' in environments;
    },
    resolveId: (id) => ([LOADER, MIDDLEWARE, UNWATCHED_CONTENT].includes(id) ? `\0${id}` : undefined),
    load(id) {
      if (id === `\0${LOADER}`) return loaderModule(site);
      if (id === `\0${UNWATCHED_CONTENT}`) return contentModule;
      if (id !== `\0${MIDDLEWARE}`) return undefined;
      return rendersPages(this.environment.name)
        ? middlewareModule()
        : 'export const onRequest = (_, next) => next();';
    },
    transform(code, id) {
      if (id !== ASTRO_CONTENT || !rendersPages(this.environment.name)) return undefined;
      contentModule = code;
      return { code: WATCHED_CONTENT, map: { mappings: '' } };
    },
  };
}
