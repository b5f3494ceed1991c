import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, tempDir, writeFiles } from '../../../../test/support/files.js';
import { initHugo } from '../../hugo/index.js';
import { hugo, isOldHugo, keyOf, outline, reader } from './site.js';

const SITE = {
  'layouts/_default/single.html':
    '<html lang="en">{{ partial "sitesift.html" . }}<main>{{ .Content }}</main></html>',
  'layouts/_default/list.html': '<html lang="en"><main>{{ .Content }}</main></html>',
  'layouts/index.json': '[]',
  'content/posts/_index.md': '---\ntitle: Posts\n---\nAll the posts.',
  'content/posts/a.md': "---\ntitle: A &amp; <b>\ntags: one, two\n---\nIt's `&lt;`.\n\n## Part\n\nEnd.",
  'content/posts/draft.md': '---\ntitle: Draft\ndraft: true\n---\nText.',
  'content/posts/off.md': '---\ntitle: Off\nSearch: no\n---\nText.',
  'content/posts/paper.md': '---\ntitle: PaperMod\nsearchHidden: true\n---\nText.',
  'content/posts/nested.md': '---\ntitle: Nested\nsearch: { exclude: true }\n---\nText.',
  'content/posts/headless.md': `---\ntitle: Headless\n${keyOf('build')}: { render: never }\n---\nText.`,
  'content/inner/_index.md': '---\ntitle: Inner\ncascade: { search: false }\n---\nText.',
  'content/inner/b.md': '---\ntitle: B\n---\nText.',
};

/** The paragraphs of the instructions that are config lines. */
const configLines = (instructions) =>
  instructions
    .split('Put the search box')[0]
    .split('\n\n')
    .filter((text) => !/^(Add this|In )/.test(text))
    .join('\n\n');

test.each([
  ['hugo.toml', 'baseURL = "https://example.org/posts/"\n'],
  ['config.yaml', 'baseURL: https://example.org/a/b/\ncanonifyURLs: true\nuglyURLs: true\n'],
  ['config/_default/config.toml', 'title = "No base URL"\n'],
])('the printed lines, added to %s, make Hugo list the right pages', async (file, settings) => {
  const dir = tempDir({ ...SITE, [file]: settings });
  const { instructions } = await initHugo(dir);
  expect(instructions).toContain(`Add this to ${file}`);
  appendFileSync(join(dir, file), configLines(instructions));
  expect((await initHugo(dir)).instructions).toContain('already has');

  await hugo(dir);
  const { pages, urls, warnings } = await reader().read(join(dir, 'public'));
  const ugly = [isOldHugo() ? '/posts.html' : '/posts/', '/posts/a.html'];
  expect(urls).toEqual(settings.includes('ugly') ? ugly : ['/posts/', '/posts/a/']);
  expect(warnings).toEqual([]);
  expect(pages[1]).toMatchObject({ title: 'A &amp; <b>', tags: ['one', 'two'], breadcrumb: ['Posts'] });
  expect(pages[1].date).toBeUndefined();
  expect(outline(pages[1])).toEqual(['It’s &lt;.', '#part Part', 'End.']);
});

test.each([
  [
    { 'hugo.toml': '[outputs]\nhome = ["HTML", "JSON"]' },
    'In hugo.toml, merge',
    '[outputs]\nhome = ["HTML", "JSON", "sitesift"]',
  ],
  [{ 'hugo.json': '{}' }, 'Add this to hugo.json', '},\n"outputs": {'],
  [
    { 'config/_default/outputs.yaml': 'home: [html]' },
    'In config/_default/outputs.yaml',
    '\nhome:\n  - html\n  - sitesift',
  ],
])('the lines fit the config %j', async (files, lead, lines) => {
  const { instructions } = await initHugo(tempDir(files));
  expect(instructions).toContain(lead);
  expect(instructions).toContain(lines);
});

test('overwrites nothing, and follows a site that keeps its partials in _partials', async () => {
  const dir = tempDir();
  writeFiles(dir, { 'layouts/index.sitesift.json': 'mine', 'layouts/_partials/head.html': '' });
  expect(await initHugo(dir)).toMatchObject({
    kept: ['layouts/index.sitesift.json'],
    written: ['layouts/_partials/sitesift.html'],
  });
  expect(readFileSync(join(dir, 'layouts/index.sitesift.json'), 'utf8')).toBe('mine');
});

test('the sample site has the files that --init writes, and they use nothing deprecated', async () => {
  const dir = tempDir();
  const { written } = await initHugo(dir);
  expect(written).toHaveLength(2);
  for (const path of written) {
    const text = readFileSync(join(dir, path), 'utf8');
    expect(readFileSync(join(root, 'fixtures/hugo', path), 'utf8')).toBe(text);
    expect(text).not.toMatch(/\.Lang\b|LanguageCode|AllPages|Scratch|\.Site\./);
  }
});
