import type { AstroConfig } from 'astro';
import { LOADER, loaderModule } from './element-script.js';
import type { RenderSettings } from './render/middleware.js';
import { shippedFile } from './shipped-files.js';
import { baseOf, type Site } from './site.js';

type Plugin = Extract<NonNullable<AstroConfig['vite']['plugins']>[number], { name: string }>;

export const MIDDLEWARE = 'virtual:sitesift/middleware';
const ASTRO_CONTENT = '\0astro:content';
const ASTRO_MIDDLEWARE = /^\0(astro-internal|virtual:astro):middleware$/;
const UNWATCHED_CONTENT = 'virtual:sitesift/astro-content';

const RENDER = JSON.stringify(shippedFile('astro-render.js'));

// Stands in for `astro:content`. Its first line has Astro put the styles of rendered entries in `<head>`.
// The calls are marked pure, so that a server bundle that never calls `render` still leaves the entries out.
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

  /**
   * Astro's list of middleware has those of earlier integrations before ours, where they could rewrite our
   * note with the page. This runs ours first as well; its second run then only passes the request on.
   */
  function withOursFirst(list: string): string {
    site.hasOtherMiddleware = list.split('import { onRequest as ').length > 2;
    return `import { onRequest as sitesiftFirst } from '${MIDDLEWARE}';
${list.replace('onRequest = sequence(', '$&sitesiftFirst,')}`;
  }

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
      if (ASTRO_MIDDLEWARE.test(id)) return { code: withOursFirst(code), map: { mappings: '' } };
      if (id !== ASTRO_CONTENT || !rendersPages(this.environment.name)) return undefined;
      contentModule = code;
      return { code: WATCHED_CONTENT, map: { mappings: '' } };
    },
  };
}
