import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, tempDir } from '../../../../test/support/files.js';
import { initHugo } from '../../hugo/index.js';
import { HUGO_VERSION, hugo, page, project, reader, SETUPS } from './site.js';

const CONTENT = { 'content/posts/_index.md': page('Posts'), 'content/posts/a.md': page('A', '', 'Oolong.') };
const textOf = (dir, path) => readFileSync(join(dir, path), 'utf8');
const { 'layouts/partials/sitesift.html': _partial, ...LAYOUTS } = SETUPS.partial.files;

test.each([
  ['no base URL', { 'config/_default/config.toml': 'title = "T"' }, ['/posts/', '/posts/a/']],
  [
    'ugly, canonified URLs',
    { 'config.yaml': 'baseURL: https://example.org/a/b/\ncanonifyURLs: true\nuglyURLs: true\n' },
    [HUGO_VERSION < 145 ? '/posts.html' : '/posts/', '/posts/a.html'],
  ],
  [
    'outputs set for an environment, a language and the home page',
    {
      'hugo.toml':
        'baseURL = "https://example.org/posts/"\nlanguages.en.weight = 1\nlanguages.fr.outputs.home = ["html"]',
      'config/production/hugo.toml': 'outputs.home = ["html"]',
      'content/_index.md': page('Home', 'outputs: [html]', ''),
      'content/b.fr.md': page('B'),
    },
    ['/fr/b/', '/posts/', '/posts/a/'],
  ],
  [
    'the output format that version 0.1 asked for',
    { 'hugo.toml': SETUPS.template.config },
    ['/posts/', '/posts/a/'],
  ],
])('the partial lists the pages of a site with %s', async (_name, files, expected) => {
  const dir = tempDir({ ...LAYOUTS, ...CONTENT, ...files });
  await initHugo(dir);
  await hugo(dir);
  expect(await reader(join(dir, 'public'))()).toMatchObject({ urls: expected, warnings: [] });
});

test('replaces the files of version 0.1 where they are unedited, so that no text is published', async () => {
  const dir = project('template', CONTENT);
  const { files, instructions } = await initHugo(dir);
  expect(files.map(({ action }) => action)).toEqual(['updated', 'updated']);
  expect(instructions).toContain('You can delete layouts/index.sitesift.json');
  await hugo(dir);
  expect(textOf(dir, 'public/sitesift.json')).not.toContain('Oolong');
  expect((await reader(join(dir, 'public'))()).urls).toEqual(['/posts/', '/posts/a/']);
});

test("keeps the owner's own files, and says how to get the new partial", async () => {
  const own = { 'layouts/index.sitesift.json': 'mine', 'layouts/partials/sitesift.html': 'mine' };
  const dir = tempDir(own);
  expect((await initHugo(dir)).instructions).toContain('move yours away');
  for (const path of Object.keys(own)) expect(textOf(dir, path)).toBe('mine');
});

test('follows a site that keeps its partials in _partials', async () => {
  const { files } = await initHugo(tempDir({ 'layouts/_partials/head.html': '' }));
  expect(files).toEqual([{ path: 'layouts/_partials/sitesift.html', action: 'wrote' }]);
});

test('the sample site has the one file that --init writes', async () => {
  const dir = tempDir();
  const { files } = await initHugo(dir);
  expect(files).toHaveLength(1);
  expect(textOf(join(root, 'fixtures/hugo'), files[0].path)).toBe(textOf(dir, files[0].path));
});
