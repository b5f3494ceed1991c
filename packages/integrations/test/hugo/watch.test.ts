import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, run, start } from '../../../../test/support/cli.js';
import { html, root, tempDir, writeFiles } from '../../../../test/support/files.js';
import { createSearch } from '../../../client/src/node.js';
import { output, reader } from './site.js';

test('a second reading takes only what changed', async () => {
  const listing = (...names) =>
    names.map((name) => ({ url: `/${name}/`, title: name, content: 'Part Text.' }));
  const page = (id) => html('Page', `<h2 id="${id}">Part</h2><p>Text.</p>`);
  const dir = output({
    'index.json': listing('a', 'b', 'c'),
    'a/index.html': page('x'),
    'b/index.html': page('x'),
  });
  const { indexer, read } = reader();
  expect((await read(dir)).urls).toEqual(['/a/', '/b/', '/c/']);

  writeFiles(dir, {
    'index.json': JSON.stringify(listing('d', 'a', 'b'), null, 2),
    'a/index.html': page('x'),
    'b/index.html': page('moved'),
  });
  expect((await read(dir)).urls).toEqual(['/b/', '/d/']);
  expect((await indexer.build()).report.pages).toBe(3);
});

test('--watch outlives the deletion of the folder', async () => {
  const files = { 'public/index.json': '[{ "url": "/a/", "title": "A", "content": "" }]' };
  const dir = tempDir(files);
  const watcher = start([CLI, 'hugo', 'public', '--watch'], { cwd: dir });
  await expect.poll(() => watcher.stdout).toContain('Wrote');
  rmSync(join(dir, 'public'), { recursive: true });
  await expect.poll(() => watcher.stderr).toContain('does not exist');
  writeFiles(dir, files);
  await expect.poll(() => existsSync(join(dir, 'public/sitesift/manifest.bin'))).toBe(true);
});

test('--watch ends on the last of saves that come faster than chokidar reports them', async () => {
  const listing = (content) => ({ 'index.json': JSON.stringify([{ url: '/a/', title: 'A', content }]) });
  const dir = tempDir(listing('First.'));
  const watcher = start([CLI, 'hugo', dir, '--watch']);
  await expect.poll(() => watcher.stdout).toContain('Wrote');
  const text = async () =>
    (await (await createSearch({ bundle: join(dir, 'sitesift') })).query('')).hits[0].excerpt;
  // The pauses only spread the second save over the throttle's span: any timing must pass.
  for (const pause of [0, 10, 40]) {
    writeFiles(dir, listing('Passing.'));
    await setTimeout(pause);
    writeFiles(dir, listing(`After ${pause}.`));
    await expect.poll(text).toBe(`After ${pause}.`);
  }
  expect(watcher.stderr).not.toContain('--disableFastRender');
});

test('--watch follows a built page that changes without the JSON, and says once why that may be', async () => {
  const page = (id) => ({ 'a/index.html': html('A', `<h2 id="${id}">Part</h2><p>Text.</p>`) });
  const dir = output({ 'index.json': [{ url: '/a/', title: 'A', content: 'Part Text.' }], ...page('old') });
  const watcher = start([CLI, 'hugo', dir, '--watch']);
  await expect.poll(() => watcher.stdout).toContain('Wrote');
  expect(watcher.stderr).toBe('');
  const section = async () =>
    (await (await createSearch({ bundle: join(dir, 'sitesift') })).query('part')).hits[0].sections[0].url;
  for (const id of ['new', 'newer']) {
    writeFiles(dir, page(id));
    await expect.poll(section).toMatch(new RegExp(`/a/#${id}$`));
  }
  expect(watcher.stderr.match(/--disableFastRender/g)).toHaveLength(1);
});

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

test('--watch keeps search current beside "hugo server"', async () => {
  const dir = tempDir();
  cpSync(join(root, 'fixtures/hugo'), dir, { recursive: true, filter: (path) => !path.endsWith('public') });
  start([CLI, 'hugo', 'public', '--watch'], { cwd: dir });

  const port = await freePort();
  const needsFlag = (await run('hugo', ['server', '--help'])).stdout.includes('--renderToDisk');
  const flags = [
    '--port',
    String(port),
    '--baseURL',
    'http://127.0.0.1/guide/',
    needsFlag ? '--renderToDisk' : '--disableFastRender',
  ];
  const server = spawn('hugo', ['server', ...flags], { cwd: dir, stdio: 'ignore' });
  const closed = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await closed;
  });

  const found = (text) => async () => {
    const search = await createSearch({ bundle: `http://127.0.0.1:${port}/guide/sitesift/` });
    const { hits } = await search.query(text, { typos: 0 });
    return hits.map(({ url, sections }) => (sections[0]?.url ?? url).replace(/^http:\/\/[^/]+/, ''));
  };
  await expect.poll(found('earthshine')).toEqual(['/guide/sky/moon/#earthshine']);

  writeFiles(dir, { 'content/en/sky/comets.md': '---\ntitle: Comets\n---\n## Tails\n\nDirty snowballs.' });
  await expect.poll(found('snowballs')).toEqual(['/guide/sky/comets/#tails']);

  writeFiles(dir, { 'content/en/sky/comets.md': '---\ntitle: Comets\n---\n## Orbits\n\nLong ellipses.' });
  await expect.poll(found('ellipses')).toEqual(['/guide/sky/comets/#orbits']);
  expect(await found('snowballs')()).toEqual([]);

  rmSync(join(dir, 'content/en/sky/moon.md'));
  await expect.poll(found('earthshine')).toEqual([]);
});
