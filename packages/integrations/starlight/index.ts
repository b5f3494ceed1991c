import type { AstroConfig, AstroIntegration, AstroIntegrationLogger } from 'astro';
import astroIntegration, { type AstroOptions } from '../astro/index.js';
import { shippedFile } from '../astro/shipped-files.js';

/** The part of a Starlight plugin's `config:setup` hook that we use. */
interface SetupContext {
  config: { components?: Record<string, string | undefined> };
  astroConfig: Pick<AstroConfig, 'integrations'>;
  logger: AstroIntegrationLogger;
  updateConfig(config: { pagefind: false; components: Record<string, string | undefined> }): void;
  addIntegration(integration: AstroIntegration): void;
  addRouteMiddleware(middleware: { entrypoint: string; order: 'post' }): void;
}

/** A `StarlightPlugin`, spelt out so that these types hold for every version of Starlight, and for none. */
interface Plugin {
  name: string;
  hooks: { 'config:setup'(context: unknown): void };
}

/** Replaces Starlight's search: `starlight({ plugins: [sitesift()] })`. It takes the Astro integration's options. */
export default function sitesift(options?: AstroOptions): Plugin {
  function setUp(context: SetupContext): void {
    const { config, astroConfig, logger } = context;
    if (config.components?.Search) {
      logger.info(
        `The Search component stays ${config.components.Search}. Put <sitesift-search mode="modal"> in it, or remove it from "components".`,
      );
    }
    context.updateConfig({
      pagefind: false,
      components: { ...config.components, Search: config.components?.Search ?? shippedFile('Search.astro') },
    });
    // Last, since other plugins change the sidebar.
    context.addRouteMiddleware({ entrypoint: shippedFile('starlight-sidebar.js'), order: 'post' });

    if (!astroConfig.integrations.some(({ name }) => name === 'sitesift')) {
      context.addIntegration(astroIntegration(options) as AstroIntegration);
    } else if (options) {
      throw new Error(
        'sitesift() is both in "integrations" and in Starlight\'s "plugins". Keep only the plugin, and give it all the options.',
      );
    }
  }
  return { name: 'sitesift', hooks: { 'config:setup': (context) => setUp(context as SetupContext) } };
}
