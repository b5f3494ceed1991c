// Debian's WebKitGTK, through plain WebDriver. It has the same methods as firefox.js, and needs a display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const KEY_CODES = { Enter: '\uE007', Control: '\uE009', Escape: '\uE00C', ArrowDown: '\uE015' };

function findMiniBrowser() {
  const file = readdirSync('/usr/lib')
    .flatMap((arch) => ['4.1', '4.0'].map((api) => `/usr/lib/${arch}/webkit2gtk-${api}/MiniBrowser`))
    .find((path) => existsSync(path));
  if (!file) throw new Error("WebKit's MiniBrowser is missing. Run these tests with .ci/other-browsers.");
  return file;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function launchWebKit() {
  const port = await freePort();
  // In a process group of its own, so that the browser ends with its driver.
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
  });
  await once(driver, 'spawn');
  const stop = () => driver.exitCode === null && process.kill(-driver.pid, 'SIGKILL');

  async function send(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  async function startSession() {
    const isListening = () => send('/status').catch(() => false);
    for (let tries = 0; tries < 300 && !(await isListening()); tries++) await sleep(100);
    const options = { binary: findMiniBrowser(), args: ['--automation', '--geometry=900x760'] };
    return send('/session', { capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } } });
  }

  const { sessionId } = await startSession().catch((error) => {
    stop();
    throw error;
  });
  const command = (name, body) => send(`/session/${sessionId}/${name}`, body);
  const act = (type, actions) => command('actions', { actions: [{ id: type, type, actions }] });
  const key = (type) => (name) => ({ type, value: KEY_CODES[name] ?? name });
  const stroke = (keys) => [...keys.map(key('keyDown')), ...keys.toReversed().map(key('keyUp'))];

  return {
    open: (url) => command('url', { url }),
    run: (script, ...args) => command('execute/sync', { script: `return (${script})(...arguments)`, args }),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((character) => stroke([character])),
      ),
    press: (...keys) => act('key', stroke(keys)),
    click: (x, y) =>
      act('pointer', [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    close: async () => stop(),
  };
}
