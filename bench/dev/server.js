import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

const ENV = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_COLOR: '1',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

/** Starts a generator's dev server in `cwd`. `log()` gives all it has printed, and throws once it has ended. */
export async function startServer({ name, setUp, serve }, cwd) {
  if (setUp) execFileSync(setUp[0], setUp.slice(1), { cwd });
  const port = await freePort();
  let log = '';
  const [program, ...args] = serve(port);
  const child = spawn(program, args, { cwd, env: ENV, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = once(child, 'exit');
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      log += text;
    });
  }
  return {
    origin: `http://127.0.0.1:${port}`,
    stop() {
      // Not SIGKILL, which would leave the Hugo that Sitesift started running.
      child.kill();
      return ended;
    },
    log() {
      if (child.exitCode !== null) throw new Error(`${name} ended:\n${log}`);
      return log;
    },
  };
}
