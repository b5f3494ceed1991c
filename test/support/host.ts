import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { lookup } from 'mrmime';

/**
 * A plain static host on loopback for `dir`, mounted at `base`. `requests` lists the paths asked for.
 * `intercept(request, response)` may answer in its place by returning true.
 */
export async function startHost(dir, { base = '/', headers = {}, intercept = undefined } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    requests.push(pathname);
    if (await intercept?.(request, response)) return;
    const path = decodeURIComponent(pathname.slice(base.length));
    const candidates = pathname.startsWith(base) ? [path, join(path, 'index.html'), `${path}.html`] : [];
    for (const candidate of candidates) {
      const body = await readFile(join(dir, candidate)).catch(() => undefined);
      if (!body) continue;
      response.writeHead(200, {
        'content-type': lookup(candidate) ?? 'application/octet-stream',
        ...headers,
      });
      response.end(body);
      return;
    }
    response.writeHead(404, headers).end('Not found');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  return { origin, url: origin + base, requests, close };
}
