/** Works beside `@11ty/eleventy-plugin-vite`, which builds the site a second time and serves it in its own way. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runtimeFiles } from '../../indexer/src/face/build.js';
import type { AfterEvent, EleventyConfig, ServerOptions } from './host.js';
import type { Settings } from './settings.js';

/** Eleventy 4 has both names, and calls the listeners of the first one first. */
const AFTER_EVENTS = ['eleventy.after', 'buildawesome.after'];

/** The plugin has no name or flag to know it by, but its listener calls `eleventyVite.runBuild`. */
const runsVite = (listener: unknown) => /eleventyVite|\b[Vv]ite(?![a-z])/.test(String(listener));

/**
 * Where a Vite build follows Eleventy's, makes `listener` of `eleventy.after` wait for it, and returns true.
 * Vite's plugin moves the output folder away and builds a new one, so until it is done there are no pages
 * to read, and a bundle would be lost. Call this once all plugins are added.
 */
export function runAfterVite(eleventy: EleventyConfig, listener: (event: AfterEvent) => unknown): boolean {
  const { events } = eleventy;
  const event = AFTER_EVENTS.findLast((name) => events.listeners(name).some(runsVite));
  if (!event) return false;
  // Eleventy 3 starts all listeners at once unless told otherwise.
  eleventy.setEventEmitterMode('sequential');
  events.off('eleventy.after', listener);
  const all = events.listeners(event) as (typeof listener)[];
  const later = all.slice(all.findLastIndex(runsVite) + 1);
  // The site's later listeners stay later, since they may compress or upload the bundle.
  for (const other of later) events.off(event, other);
  for (const other of [listener, ...later]) events.on(event, other);
  return true;
}

/** Has the dev server send the bundle's scripts as they are. Vite would rewrite them, with a warning for each. */
export function serveAheadOfVite(server: ServerOptions, { dir, path }: Settings): void {
  server.onRequest ??= {};
  server.onRequest['/:script(.+\\.js)'] = ({ url: { pathname } }) => {
    if (path === undefined || !pathname.startsWith(`${path}/`)) return undefined;
    const name = pathname.slice(path.length + 1);
    const file = join(dir, name);
    // The site's own scripts may lie in the same folder, and are Vite's to serve.
    if (!runtimeFiles().has(name) || !existsSync(file)) return undefined;
    return { headers: { 'content-type': 'text/javascript' }, body: readFileSync(file) };
  };
}
