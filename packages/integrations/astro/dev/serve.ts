import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { lookup } from 'mrmime';
import { BUILD_FILE, MANIFEST_FILE, unescapePlusSigns } from '../../../client/src/face/format.js';
import { runtimeFiles } from '../../../indexer/src/face/build.js';
import { messageOf } from '../../shared/reporter.js';
import { oneAtATime } from '../../shared/turns.js';
import { bundlePathOf, type Site } from '../site.js';
import { followGeneratedFiles } from './generated-files.js';
import { LiveIndex } from './live-index.js';
import { type DevServer, vitePath } from './modules.js';

/** How long a search waits for an update when there is an older bundle to answer from. */
const PATIENCE_MS = 5000;

/**
 * How long a changed entry waits for Astro's store, which a save need not change. An update before that is in vain,
 * and modules that load just as the store is saved may keep the old entries.
 */
const STORING_MS = 5000;

/** Serves the bundle from memory. Pages are read only when a search asks, so it costs nothing until then. */
export function serveSearch(site: Site, server: DevServer): void {
  const runtime = runtimeFiles();
  let index: LiveIndex | undefined;
  let bundle: Map<string, Uint8Array> | undefined;
  let failure: string | undefined;
  let changed = new Set<string>();
  let dueAt = Infinity;
  let onBundle: () => void;
  const hasBundle = new Promise<void>((resolve) => {
    onBundle = resolve;
  });

  function onChange(path: string): void {
    if (!index) return;
    changed.add(path);
    dueAt = Math.min(dueAt, performance.now() + (index.content?.awaitsStore(path) ? STORING_MS : 0));
  }

  followGeneratedFiles(server, fileURLToPath(site.config.root), onChange);
  server.watcher.on('all', (event, file) => {
    // Astro writes its store to a `.tmp` file piece by piece. An update for each piece would hold the writing up.
    if (!event.endsWith('Dir') && !file.endsWith('.tmp')) onChange(vitePath(file));
  });
  server.httpServer?.once('close', () => index?.close());

  async function update(): Promise<void> {
    const files = changed;
    [changed, dueAt] = [new Set(), Infinity];
    try {
      index ??= new LiveIndex(site, server);
      for await (bundle of index.update(files)) {
        failure = undefined;
        onBundle();
      }
      failure = undefined;
    } catch (error) {
      for (const file of files) changed.add(file);
      failure = messageOf(error);
      site.logger.error(failure);
    }
  }

  const catchUp = oneAtATime(async () => {
    // New routes must not cut the wait for the store short.
    const isDue = changed.size > 0 ? dueAt <= performance.now() : index?.lacksRoutes;
    if (!bundle || failure || isDue) await update();
  });

  async function respond(name: string, response: ServerResponse): Promise<void> {
    const namesTheBuild = name === MANIFEST_FILE || name === BUILD_FILE;
    if (namesTheBuild) {
      await Promise.race([
        catchUp(),
        setTimeout(PATIENCE_MS, undefined, { ref: false }).then(() => hasBundle),
      ]);
    }
    // Looked up by name in memory: no request ever reaches the disk.
    const body = runtime.get(name) ?? bundle?.get(name);
    const [status, type, content] =
      namesTheBuild && failure
        ? [500, 'text/plain', failure]
        : body
          ? [200, lookup(name) ?? 'application/octet-stream', body]
          : [404, 'text/plain', 'Not found'];
    response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(content);
  }

  server.middlewares.use((request: IncomingMessage & { originalUrl?: string }, response, next) => {
    // Hits write a plus sign as `%2B`, which hosts decode and Astro's router does not.
    request.url &&= unescapePlusSigns(request.url);
    // Astro has taken the base off `url` by now.
    const [path] = (request.originalUrl ?? '').split('?');
    const folder = bundlePathOf(site);
    const name = path.slice(folder.length);
    // The site may have pages of its own in the bundle's folder.
    const isOurs = path.startsWith(folder) && (runtime.has(name) || name.endsWith('.bin'));
    if (isOurs) respond(name, response).catch(next);
    else next();
  });
}
