import type { Site } from '../site.js';

/**
 * In edge-middleware mode, the Vercel and Netlify adapters put an edge function before every request as soon as
 * Astro tells them of any middleware. Ours works only during the build, so if it is the only one, they are not told.
 */
export function hideLoneMiddleware(site: Site): void {
  const { adapter, integrations } = site.config;
  const hooks = integrations.find(({ name }) => name === adapter?.name)?.hooks;
  const tellAdapter = hooks?.['astro:build:ssr'];
  if (!hooks || !tellAdapter) return;
  hooks['astro:build:ssr'] = (build) =>
    tellAdapter(site.hasOtherMiddleware === false ? { ...build, middlewareEntryPoint: undefined } : build);
}
