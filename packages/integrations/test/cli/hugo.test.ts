import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, sitesift, start, urlsFor } from '../../../../test/support/cli.js';
import { html, tempDir, writeFiles } from '../../../../test/support/files.js';
import { startHost } from '../../../../test/support/host.js';

const PAGE = { 'public/tea/index.html': html('Tea', '<p>Steep oolong.</p>') };
const listing = (content) => JSON.stringify([{ permalink: '/tea/', title: 'Tea', content }]);

test('--json, --field and --base-url read a listing of any shape', async () => {
  const entries = [{ link: 'https://example.com/docs/tea/', name: 'Tea', words: { plain: 'Steep oolong.' } }];
  const dir = tempDir({ ...PAGE, 'data/pages.json': JSON.stringify(entries) });
  const line =
    'hugo --json data/pages.json --base-url https://example.com/docs/ --field url=link --field title=name --field body=words.plain';
  expect(await sitesift(line.split(' '), dir)).toMatchObject({ status: 0, stderr: '' });
  expect(await urlsFor(join(dir, 'public'), 'oolong')).toEqual(['/tea/']);
});

test('links lead to the site when the bundle lies deep inside it', async () => {
  const dir = tempDir({ ...PAGE, 'public/index.json': listing('Steep oolong.') });
  await sitesift(['hugo', 'public', '--out', 'public/assets/search'], dir);
  const host = await startHost(join(dir, 'public'), { base: '/docs/' });
  onTestFinished(host.close);
  const [url] = await urlsFor(`${host.url}assets/search/`, 'oolong');
  expect(new URL(url, host.url).href).toBe(`${host.url}tea/`);
});

test('--init says what it wrote and what it kept', async () => {
  const dir = tempDir({ 'hugo.toml': 'title = "Tea"' });
  const [, template] = /^Wrote (layouts\S+)/.exec((await sitesift(['hugo', '--init'], dir)).stdout);
  writeFiles(dir, { [template]: 'mine' });
  expect((await sitesift(['hugo', '--init'], dir)).stdout).toContain(`Kept ${template}`);
  expect(readFileSync(join(dir, template), 'utf8')).toBe('mine');
});

test('--init warns in a folder that is no Hugo site', async () => {
  expect((await sitesift(['hugo', '--init'], tempDir())).stderr).toMatch(/^warning: .*has no Hugo config/);
});

test('--watch starts before the folder exists, and outlives a broken build', async () => {
  const dir = tempDir();
  const watcher = start([CLI, 'hugo', 'public', '--watch'], { cwd: dir });
  await expect.poll(() => watcher.stderr).toMatch(/^error: public/);
  writeFiles(dir, { ...PAGE, 'public/index.json': '[{' });
  await expect.poll(() => watcher.stderr).toMatch(/error: public\/index\.json/);
  writeFiles(dir, { 'public/index.json': listing('Steep oolong.') });
  await expect.poll(() => watcher.stdout).toContain('Wrote');
  expect(await urlsFor(join(dir, 'public'), 'oolong')).toEqual(['/tea/']);
});
