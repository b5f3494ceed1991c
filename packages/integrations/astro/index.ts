import type { AstroIntegration } from 'astro';
import type { AstroOptions } from './options.js';
import type { Hooks } from './setup.js';

export type { AstroOptions, CollectionOptions } from './options.js';

/** An `AstroIntegration`, spelt out so that these types hold for every version of Astro, and for none. */
interface Integration {
  name: string;
  hooks: object & Record<string, unknown>;
}

/** Adds search to an Astro site: `integrations: [sitesift()]`. */
export default function sitesift(options?: AstroOptions): Integration {
  let hooks: Hooks;
  return {
    name: 'sitesift',
    hooks: {
      async 'astro:config:setup'(context) {
        const { setUp } = await import('./setup.js');
        hooks = await setUp(options, context);
      },
      'astro:routes:resolved': (context) => hooks['astro:routes:resolved'](context),
      'astro:config:done': (context) => hooks['astro:config:done'](context),
      'astro:server:setup': (context) => hooks['astro:server:setup'](context),
      'astro:build:generated': (context) => hooks['astro:build:generated'](context),
      'astro:build:done': (context) => hooks['astro:build:done'](context),
    },
  } satisfies AstroIntegration;
}
