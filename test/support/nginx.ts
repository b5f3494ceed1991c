import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { tempDir } from './files.js';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.end()));
    socket.on('error', () => resolve(false));
  });

/**
 * Runs nginx on loopback until the test ends, with `directives` in its server block and a cache called `shared`.
 * `forget(test)` drops the cached answers whose keys pass the test. A missing nginx is a failure, never a skip.
 */
export async function startNginx(directives) {
  const dir = tempDir();
  const port = await freePort();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; error_log stderr;
    events {}
    http {
      access_log off;
      types { text/html html; text/javascript js; }
      ${temporary.join(' ')}
      proxy_cache_path cache keys_zone=shared:1m inactive=1d;
      server { listen 127.0.0.1:${port}; ${directives} }
    }`,
  );
  const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const nginx = spawn('nginx', ['-p', dir, '-c', 'nginx.conf', '-e', 'stderr'], { env });
  let log = '';
  nginx.stderr.on('data', (text) => {
    log += text;
  });
  await once(nginx, 'spawn');
  onTestFinished(() => nginx.kill());
  await expect.poll(async () => (await isListening(port)) || log).toBe(true);

  function forget(test) {
    for (const file of readdirSync(join(dir, 'cache')).map((name) => join(dir, 'cache', name))) {
      if (test(/\nKEY: (.*)/.exec(readFileSync(file, 'latin1'))[1])) rmSync(file);
    }
  }
  return { url: `http://127.0.0.1:${port}/`, forget };
}
