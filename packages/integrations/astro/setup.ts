import { fileURLToPath } from 'node:url';
import type { AstroIntegrationLogger, BaseIntegrationHooks, HookParameters } from 'astro';
import { BuildError } from '../../indexer/src/index.js';
import { messageOf } from '../shared/reporter.js';
import { routeBundleToFiles } from './build/cloudflare-routes.js';
import { hideLoneMiddleware } from './build/edge-middleware.js';
import { finishPages } from './build/finish-pages.js';
import { indexSite } from './build/index-site.js';
import { serveSearch } from './dev/serve.js';
import { loaderScript, tagTypes } from './element-script.js';
import type { Note } from './render/note.js';
import { readSettings } from './settings.js';
import type { Site } from './site.js';
import { MIDDLEWARE, vitePlugin } from './vite-plugin.js';

export type Hooks = Pick<
  BaseIntegrationHooks,
  | 'astro:routes:resolved'
  | 'astro:config:done'
  | 'astro:server:setup'
  | 'astro:build:generated'
  | 'astro:build:done'
>;

/** Does the work of `astro:config:setup`, and gives the hooks that follow it. */
export async function setUp(options: unknown, context: HookParameters<'astro:config:setup'>): Promise<Hooks> {
  const { command, config, logger } = context;
  const settings = await reporting(logger, () => readSettings(options, config.root));
  const site: Site = { settings, logger, config, routes: [] };
  let notes = new Map<string, Note>();

  if (settings.configFile) context.addWatchFile(settings.configFile);
  context.updateConfig({ vite: { plugins: [vitePlugin(site, command === 'dev')] } });
  context.addMiddleware({ entrypoint: MIDDLEWARE, order: 'pre' });
  if (settings.tag !== false) context.injectScript('page', loaderScript);

  return {
    'astro:routes:resolved'({ routes }) {
      site.routes = routes;
    },
    'astro:config:done'({ config, injectTypes }) {
      site.config = config;
      hideLoneMiddleware(site);
      injectTypes({ filename: 'tags.d.ts', content: tagTypes(site) });
    },
    'astro:server:setup'({ server }) {
      if (command === 'dev') serveSearch(site, server);
    },
    // Earlier than every `astro:build:done`, where other integrations copy and rewrite the pages.
    'astro:build:generated'({ dir }) {
      notes = finishPages(site, fileURLToPath(dir));
    },
    'astro:build:done': ({ dir }) =>
      reporting(logger, async () => {
        await indexSite({ ...site, dir: fileURLToPath(dir) }, notes);
        routeBundleToFiles(site);
      }),
  };
}

async function reporting<T>(logger: AstroIntegrationLogger, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    logger.error(messageOf(error));
    // Astro prints the error again. For a fault in the site, our stack would only hide the cause.
    if (error instanceof BuildError) error.stack = '';
    throw error;
  }
}
