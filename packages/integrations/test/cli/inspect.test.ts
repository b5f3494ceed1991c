import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { sitesift } from '../../../../test/support/cli.js';
import { root, tempDir, writeFiles } from '../../../../test/support/files.js';
import { project as eleventyProject, note } from '../eleventy/project.js';
import { hugo, project as hugoProject } from '../hugo/site.js';

const ELEVENTY = join(root, 'node_modules/@11ty/eleventy/cmd.cjs');

const html = (title, body, head = '') =>
  `<html lang="en"><title>${title}</title>${head}<nav>Menu</nav><main><h1>${title}</h1>${body}</main>`;
const inspect = (cwd, ...args) => sitesift(['inspect', ...args], cwd);

describe('a built site', () => {
  const dir = tempDir({
    'public/index.html': html('Home', '<p>Welcome</p>'),
    'public/guide/café/index.html': html('Café', '<p>Beans</p><h2 id="brew">Brewing</h2><p>Hot water</p>'),
    'public/hidden.html': html('Hidden', '<p>Secret</p>', '<meta name="robots" content="noindex">'),
    'public/tags/café/index.html': html('Tag', '<p>List</p>'),
    'sitesift.config.json': '{ "exclude": ["tags/**"] }',
  });
  beforeAll(async () => {
    expect((await sitesift(['index', 'public'], dir)).status).toBe(0);
    writeFiles(dir, { 'public/new.html': html('New', '<p>Later</p>') });
  });

  test('shows the title, language, sections and text that were read', async () => {
    const { status, stdout } = await inspect(dir, '/guide/caf%C3%A9');
    expect(stdout).toMatch(/is indexed, and is in public.sitesift/);
    expect(stdout).toMatch(/Title +Café\nLanguage +en\n/);
    expect(stdout).toMatch(/Beans\n +## Brewing +#brew\n +Hot water\n/);
    expect(stdout).not.toContain('Menu');
    expect(status).toBe(0);
  });

  test.each([
    ['public/guide/café/index.html', 0, /^\/guide\/caf%C3%A9\/ is indexed/],
    ['https://example.com/base/guide/café/#brew', 0, /ends most alike.*\n\/guide\/caf%C3%A9\/ is indexed/],
    ['/hidden', 1, /is skipped: .*noindex[\s\S]*--noindex index/],
    ['/tags/café/', 1, /is there, but is not read[\s\S]*"exclude"/],
    ['/new.html', 1, /the bundle in public.sitesift lacks it/],
    ['/nowhere/', 1, /is not among the pages/],
  ])('%s', async (page, status, message) => {
    expect(await inspect(dir, 'public', page)).toMatchObject({
      status,
      stdout: expect.stringMatching(message),
    });
  });
});

test('a content folder gives the line that hid a page, and a fault with its place', async () => {
  const dir = tempDir({
    'content/a.md': note('A', 'Text', 'unlisted: true'),
    'content/b.md': '---\na: [\n---',
  });
  const { stdout, stderr } = await inspect(dir, 'content', 'content/a.md');
  expect(stdout).toContain('/a/ is skipped: it opts out of search, since its data says "unlisted: true"');
  expect(stderr).toMatch(/b\.md:2: invalid YAML/);
  expect(existsSync(join(dir, 'content/sitesift'))).toBe(false);
});

test('a record is found by its URL, and a skipped one by its line', async () => {
  const dir = tempDir({ 'a.jsonl': '{"url":"/a/","name":"Lamp"}\n{"url":"/b/","name":"Desk","draft":true}' });
  const { finding } = JSON.parse((await inspect(dir, 'a.jsonl', '/a/', '--json')).stdout);
  expect(finding).toMatchObject({ outcome: 'indexed', file: 'a.jsonl:1', page: { title: 'Lamp' } });
  expect((await inspect(dir, 'a.jsonl', '/b/')).stdout).toContain('a.jsonl:2');
  expect((await inspect(dir, 'a.jsonl', 'a.jsonl:2')).stdout).toContain('it is a draft');
});

test("Hugo's pages are read with their front matter", async () => {
  const dir = hugoProject('partial', {
    'content/open.md': note('Open', 'Text', 'tags: [css]'),
    'content/shut.md': note('Shut', 'Text', 'search: false'),
  });
  await hugo(dir);
  expect((await inspect(dir, 'public', 'content/open.md')).stdout).toMatch(
    /\/open\/ is indexed[\s\S]*Tags +css/,
  );
  expect((await inspect(dir, 'public', '/shut/')).stdout).toContain('it opts out of search');
});

test("--run asks inside a generator's build, and the bundle tells nothing of the hidden page", async () => {
  const dir = eleventyProject({
    'open.md': note('Open', 'Text'),
    'notes/first.md': note('Walrus', 'Walrus', 'permalink: /notes/walrus/'),
    'notes/notes.11tydata.js': 'module.exports = { search: false };',
  });
  const { stdout } = await inspect(dir, 'notes/first.md', '--run', `"${process.execPath}" "${ELEVENTY}"`);
  expect(stdout).toMatch(/^\/notes\/walrus\/ is skipped: .*"search: false"/);

  const bundle = join(dir, '_site/sitesift');
  const texts = readdirSync(bundle, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => (name.endsWith('.bin') ? gunzipSync : String)(readFileSync(join(bundle, name))));
  expect(texts.join()).toContain('/open/');
  expect(texts.join()).not.toMatch(/walrus/i);

  // The built HTML alone cannot tell why, and says how to learn it.
  expect((await inspect(dir, '/notes/walrus/')).stdout).toMatch(/lacks it[\s\S]*--run/);
});

test('a build that writes no bundle is an error', async () => {
  const { status, stderr } = await inspect(tempDir(), '/a/', '--run', `"${process.execPath}" --version`);
  expect([status, stderr]).toEqual([1, expect.stringContaining('wrote no bundle')]);
});
