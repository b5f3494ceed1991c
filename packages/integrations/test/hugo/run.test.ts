/** `--build` and `--server`, and `--watch` beside a Hugo that the owner runs. */
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, run, sitesift, start } from '../../../../test/support/cli.js';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { HugoFlags } from '../../hugo/index.js';
import { HUGO_VERSION, hitsIn, page, project, urlsIn } from './site.js';

const CONTENT = {
  'content/moon.md': page('Moon', '', '## Glow\n\nEarthshine.'),
  'content/sun.md': page('Sun'),
};

test("--build follows Hugo's publishDir and flags, from any folder", async () => {
  const dir = project(
    'partial',
    { ...CONTENT, 'content/d.md': page('D', 'draft: true') },
    'publishDir = "www"',
  );
  expect(await sitesift(['hugo', '--build'], dir)).toMatchObject({ status: 0, stderr: '' });
  expect(await urlsIn(join(dir, 'www/sitesift'))).toEqual(['/moon/', '/sun/']);
  expect((await sitesift(['hugo'], dir)).stdout).toContain('to www/sitesift');
  expect((await sitesift(['hugo', '--build', '--', '-s', dir, '-D', '-d', 'out'], tempDir())).status).toBe(0);
  expect(await urlsIn(join(dir, 'out/sitesift'))).toEqual(['/d/', '/moon/', '/sun/']);
  expect(existsSync(join(dir, 'public'))).toBe(false);
});

test.each(['--build', '--server'])(
  '%s ends as Hugo does when it fails, and indexes nothing',
  async (mode) => {
    const dir = project('partial', { ...CONTENT, 'layouts/_default/single.html': '{{ broken' });
    const { status } = await run('hugo', [], { cwd: dir });
    const result = await sitesift(['hugo', mode, '--', '--noBuildLock'], dir);
    expect(status).not.toBe(0);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining('single.html') });
    expect(existsSync(join(dir, 'public/sitesift'))).toBe(false);
  },
);

test('a missing Hugo, and flags that cannot work, are explained', async () => {
  const dir = project('partial', CONTENT);
  const missing = await run(process.execPath, [CLI, 'hugo', '--build'], {
    cwd: dir,
    env: { PATH: tempDir() },
  });
  expect(missing).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: hugo: was not found on PATH/),
  });
  for (const [line, message] of [
    ['--build --server', 'do not go together'],
    ['--build --minify', "If it is one of Hugo's, write -- before it"],
    ['--server -- --renderToMemory', 'must write the site to disk'],
  ]) {
    const result = await sitesift(['hugo', ...line.split(' ')], dir);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});

test.each([
  ['--destination', 'a b'],
  ['--destination=a b'],
  ['-d', 'a b'],
  ['-d=a b'],
  ['-da b'],
  ['-d', 'x', '-D', '-d', 'a b'],
])("reads the value of Hugo's flag %s", (...words) =>
  expect(new HugoFlags(words).value('destination')).toBe('a b'),
);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return String(port);
}

/** Edits the site, and expects each edit to reach the search that is served at the port. */
async function expectLiveSearch(dir, port) {
  const found = (text) => async () => {
    const hits = await hitsIn(`http://127.0.0.1:${port}/a/sitesift/`, text);
    return hits.map(({ url, sections }) => (sections[0]?.url ?? url).replace(/^http:\/\/[^/]+/, ''));
  };
  await expect.poll(found('earthshine')).toEqual(['/a/moon/#glow']);
  writeFiles(dir, { 'content/comets.md': page('Comets', '', '## Tails\n\nDirty snowballs.') });
  await expect.poll(found('snowballs')).toEqual(['/a/comets/#tails']);
  writeFiles(dir, { 'content/comets.md': page('Comets', '', '## Orbits\n\nLong ellipses.') });
  await expect.poll(found('ellipses')).toEqual(['/a/comets/#orbits']);
  expect(await found('snowballs')()).toEqual([]);
  writeFiles(dir, { 'content/comets.md': page('Comets', 'search: false', 'Long ellipses.') });
  await expect.poll(found('ellipses')).toEqual([]);
  rmSync(join(dir, 'content/moon.md'));
  await expect.poll(found('earthshine')).toEqual([]);
}

test.each([
  ['partial', 'SIGINT', 130],
  ['theme', 'SIGTERM', 143],
])(
  '--server keeps search current for the %s, and %s leaves nothing running',
  async (setup, signal, status) => {
    const [dir, port] = [project(setup, CONTENT), await freePort()];
    const server = start([CLI, 'hugo', '--server', '--', '--port', port], { cwd: dir });
    await expectLiveSearch(dir, port);
    expect(server.stdout).toContain('; 1 read again');
    expect(server.stderr).not.toMatch(/^(error|warning):/m);
    server.child.kill(signal);
    expect(await server.closed).toEqual([status, null]);
    await expect(fetch(`http://127.0.0.1:${port}/a/`)).rejects.toThrow();
  },
);

const startHugo = (dir, args) => start(args, { node: 'hugo', cwd: dir });

const WITH_HOME = { 'content/_index.md': page('Sky'), ...CONTENT };

async function expectUndoFollowed(dir, bundle) {
  const titles = async () => (await hitsIn(bundle)).map(({ title }) => title).sort();
  await expect.poll(titles).toEqual(['Moon', 'Sky', 'Sun']);
  for (const [file, title, expected] of [
    ['sun.md', 'Star', ['Moon', 'Sky', 'Star']],
    ['sun.md', 'Sun', ['Moon', 'Sky', 'Sun']],
    ['_index.md', 'Night', ['Moon', 'Night', 'Sun']],
    ['_index.md', 'Sky', ['Moon', 'Sky', 'Sun']],
    ['comets.md', 'Comets', ['Comets', 'Moon', 'Sky', 'Sun']],
  ]) {
    writeFiles(dir, { [`content/${file}`]: page(title) });
    await expect.poll(titles).toEqual(expected);
  }
  rmSync(join(dir, 'content/comets.md'));
  await expect.poll(titles).toEqual(['Moon', 'Sky', 'Sun']);
}

test('--server follows a change that is undone', async () => {
  const [dir, port] = [project('partial', WITH_HOME), await freePort()];
  start([CLI, 'hugo', '--server', '--', '--port', port], { cwd: dir });
  await expectUndoFollowed(dir, `http://127.0.0.1:${port}/a/sitesift/`);
});

test('--watch follows a change that is undone under "hugo --watch"', async () => {
  const dir = project('partial', WITH_HOME);
  start([CLI, 'hugo', 'public', '--watch'], { cwd: dir });
  startHugo(dir, ['--watch']);
  await expectUndoFollowed(dir, join(dir, 'public/sitesift'));
});

test('--watch keeps search current beside a plain "hugo server"', async () => {
  const [dir, port] = [project('partial', CONTENT), await freePort()];
  start([CLI, 'hugo', 'public', '--watch'], { cwd: dir });
  startHugo(dir, ['server', '--port', port, ...(HUGO_VERSION < 123 ? ['--renderToDisk'] : [])]);
  await expectLiveSearch(dir, port);
});
