import { execFileSync } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

/** `latency` is in milliseconds for each request, and `speed` in bytes a millisecond for all of them. */
export const LINKS = {
  loopback: { latency: 0, speed: Number.POSITIVE_INFINITY },
  distant: { latency: 150, speed: Number.POSITIVE_INFINITY },
  phone: { latency: 150, speed: 1.6e6 / 8 / 1000 },
};

const GZIPPED_TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};
const PAGE = '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">';
const PACKET_BYTES = 1460;

/** Browsers speak HTTP/2 over TLS only. */
function makeCertificate() {
  const cwd = mkdtempSync(join(tmpdir(), 'sitesift-bench-'));
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1 -keyout key -out cert';
  try {
    execFileSync('openssl', request.split(' '), { cwd, stdio: 'pipe' });
    return { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('base64');

function prepare(file) {
  if (!existsSync(file)) return { headers: { ':status': 404 }, body: Buffer.alloc(0) };
  const content = readFileSync(file);
  const type = GZIPPED_TYPES[extname(file)];
  const headers = {
    'content-type': type ?? 'application/octet-stream',
    'cache-control': 'max-age=3600',
    etag: `"${sha256(content)}"`,
    ...(type && { 'content-encoding': 'gzip' }),
  };
  return { headers, body: type ? gzipSync(content) : content };
}

/** Gives a `send` whose responses take turns on one link, a packet at a time. */
function shareLink({ latency, speed }) {
  const packetBytes = Number.isFinite(speed) ? PACKET_BYTES : Number.MAX_SAFE_INTEGER;
  const until = (time) => time > performance.now() && sleep(time - performance.now());
  let freeAt = 0;
  return async (stream, { headers, body }, askedAt) => {
    // The link keeps its own clock, so that late timers do not add up.
    let time = askedAt + latency;
    await until(time);
    if (stream.destroyed) return;
    stream.respond(headers);
    for (let offset = 0; offset < body.length && !stream.destroyed; offset += packetBytes) {
      const packet = body.subarray(offset, offset + packetBytes);
      freeAt = Math.max(freeAt, time) + packet.length / speed;
      time = freeAt;
      await until(time);
      stream.write(packet);
    }
    stream.end();
  };
}

/** Starts a host on loopback that has an empty page at `/`, and one bundle at a time below it. */
export async function startHost() {
  const certificate = makeCertificate();
  const server = createSecureServer(certificate);
  const prepared = new Map();
  let mounted;

  server.on('stream', async (stream, request) => {
    // A tab that closes resets its streams.
    stream.on('error', () => {});
    const { pathname } = new URL(request[':path'], 'https://127.0.0.1');
    if (pathname === '/') {
      stream.respond({ 'content-type': 'text/html' });
      stream.end(PAGE);
      return;
    }
    const { bundle, send, requests } = mounted;
    const askedAt = performance.now();
    const path = pathname.replace(/^\/[^/]*\//, '');
    const file = join(bundle, path);
    if (!prepared.has(file)) prepared.set(file, prepare(file));
    let response = prepared.get(file);
    if (response.headers.etag && response.headers.etag === request['if-none-match']) {
      response = { headers: { ':status': 304 }, body: Buffer.alloc(0) };
    }
    const round = 1 + Math.max(0, ...requests.filter(({ done }) => done).map((earlier) => earlier.round));
    const entry = { path, bytes: response.body.length, round, status: response.headers[':status'] ?? 200 };
    requests.push(entry);
    await send(stream, response, askedAt);
    entry.done = true;
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `https://127.0.0.1:${server.address().port}/`,
    keyHash: sha256(new X509Certificate(certificate.cert).publicKey.export({ type: 'spki', format: 'der' })),
    /**
     * Serves a bundle over a link, and gives the list that its requests go into. A request's `round`
     * is one more than that of any which was answered before it came.
     */
    mount(bundle, link) {
      if (bundle !== mounted?.bundle) prepared.clear();
      mounted = { bundle, send: shareLink(link), requests: [] };
      return mounted.requests;
    },
    close: () => server.close(),
  };
}
