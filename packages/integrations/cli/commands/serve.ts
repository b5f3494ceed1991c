import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { BuildError } from '../../../indexer/src/index.js';
import { shortPath } from '../../shared/summary.js';
import type { Args } from '../args.js';
import { isBundle, requireFolder } from '../paths.js';
import { serveFolder } from '../server.js';
import { print, styled } from '../terminal.js';

const FIRST_PORT = 8080;
const PORTS_TRIED = 20;

async function listen(server: Server, host: string, chosen?: number): Promise<AddressInfo> {
  const usual = Array.from({ length: PORTS_TRIED }, (_, at) => FIRST_PORT + at);
  for (const port of chosen === undefined ? [...usual, 0] : [chosen]) {
    try {
      await once(server.listen(port, host), 'listening');
      return server.address() as AddressInfo;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
  }
  throw new BuildError({ file: `port ${chosen}`, cause: 'is in use. Choose another with --port' });
}

/** The URL path of the bundle's folder, when it is the site's own or one directly inside it. */
function findBundle(site: string): string | undefined {
  const name = ['sitesift', ...readdirSync(site).sort()].find((entry) => isBundle(join(site, entry)));
  return name && `${encodeURIComponent(name)}/`;
}

function hasSearchBox(site: string): boolean {
  const home = join(site, 'index.html');
  return existsSync(home) && /<site(sift)?-search[\s>]/i.test(readFileSync(home, 'latin1'));
}

export async function run(args: Args): Promise<void> {
  const [site] = args.operands;
  const port = args.integer('port', 0, 65_535);
  const base = (args.text('base') ?? '').split('/').filter(Boolean);
  requireFolder(site);
  const server = createServer(serveFolder(site, base));
  const bound = await listen(server, args.text('host') ?? '127.0.0.1', port);

  const host = bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
  const url = new URL([...base, ''].join('/'), `http://${host}:${bound.port}`).href;
  const bundle = findBundle(site);
  print(`Serving ${shortPath(site)}. Press Ctrl+C to stop.`);
  if (!bundle) print(`  Found no bundle at its top. To add one, run: sitesift index ${shortPath(site)}`);
  if (bundle && !hasSearchBox(site)) print('  Search: ', styled('cyan', url + bundle));
  print('  Site:   ', styled('cyan', url));
}
