import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { Agent, createServer, get, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { AstroIntegrationLogger } from 'astro';
import { INDEXING } from '../render/middleware.js';
import { baseOf, type Site } from '../site.js';
import type { DevServer } from './modules.js';

const ASTRO_LOCALS = Symbol.for('astro.locals');

const reading = new AsyncLocalStorage<true>();

interface Destination {
  write(event: { level: string }): unknown;
}

/** Keeps a line for each page that we read out of the terminal. Gives the function that undoes it. */
function hushRequests(logger: AstroIntegrationLogger): () => void {
  const options = logger.options as { dest?: Destination; destination?: Destination };
  const key = options.destination ? 'destination' : 'dest';
  const destination = options[key];
  const write: Destination['write'] = (event) =>
    (event.level === 'info' && reading.getStore()) || destination?.write(event);
  options[key] = Object.assign(Object.create(destination ?? null), { write });
  return () => {
    options[key] = destination;
  };
}

/** What a page makes of `Astro.url`, such as its `og:image`, would name a listener that is about to close. */
function withoutOrigin(html: Buffer, port: number): Buffer {
  const origin = new RegExp(`https?://(?:127\\.0\\.0\\.1|localhost):${port}\\b/?`, 'g');
  return Buffer.from(html.toString('latin1').replace(origin, '/'), 'latin1');
}

/**
 * Asks the dev server's handlers for pages, through a listener of its own on loopback: the public one may
 * use HTTPS or another address, and could not tell our requests from a visitor's.
 */
export async function openFetcher(site: Site, server: DevServer) {
  const listener = createServer((request, response) => {
    Reflect.set(request, ASTRO_LOCALS, { [INDEXING]: true });
    reading.run(true, () => server.middlewares(request, response));
  });
  await once(listener.listen(0, '127.0.0.1').unref(), 'listening');
  const { port } = listener.address() as AddressInfo;
  const agent = new Agent({ keepAlive: true });
  const headers = { accept: 'text/html', [INDEXING]: 'true' };
  const restoreLog = hushRequests(site.logger);

  return {
    async fetch(url: string): Promise<{ status: number; body: Buffer }> {
      const full = baseOf(site) + url.slice(1);
      const path = site.config.trailingSlash === 'never' ? full.replace(/(?<=.)\/$/, '') : full;
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        get({ host: '127.0.0.1', port, path, agent, headers }, resolve).on('error', reject);
      });
      return { status: response.statusCode ?? 500, body: withoutOrigin(await buffer(response), port) };
    },
    close() {
      restoreLog();
      agent.destroy();
      listener.close();
    },
  };
}
