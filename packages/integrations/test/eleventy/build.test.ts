import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { html, writeFiles } from '../../../../test/support/files.js';
import { startHost } from '../../../../test/support/host.js';
import { createSearch } from '../../../client/src/node.js';
import { build, config, eleventy, note, project, scriptsIn, urls } from './project.js';

const PAGES = { 'a.md': note('Apples', 'Crisp russets.'), 'b.md': note('Pears', 'Soft comice.') };

test('a CommonJS config works, with --output, a configured path prefix and no deep merge of data', async () => {
  const dir = project({
    ...PAGES,
    'eleventy.config.cjs': `module.exports = (eleventy) => {
      eleventy.setDataDeepMerge(false);
      eleventy.addGlobalData('layout', 'page.njk');
      eleventy.addPlugin(require('sitesift/eleventy'));
      return { pathPrefix: 'orchard', dir: { output: 'unused' } };
    };`,
  });
  expect((await build(dir, '--output=public')).stdout).toContain('[sitesift] Indexed 2 pages');
  expect(await urls(dir, 'pears', {}, 'public/sitesift')).toEqual(['/b/']);
  expect(scriptsIn(dir, 'public/a/index.html')).toEqual(['/orchard/sitesift/site-search.js']);
  expect(existsSync(join(dir, 'unused'))).toBe(false);
});

test('a deep "out" from sitesift.config.json gives a script and links that resolve', async () => {
  const dir = project({
    ...PAGES,
    'eleventy.config.mjs': config(`{ exclude: ['b/**'] }`, 'eleventy.addPlugin(HtmlBasePlugin);'),
    'sitesift.config.json': '{ "out": "assets/search", "exclude": ["a/**"] }',
  });
  await build(dir, '--pathprefix=/my orchard/');
  expect(scriptsIn(dir, '_site/a/index.html')).toEqual(['/my%20orchard/assets/search/site-search.js']);
  const host = await startHost(join(dir, '_site'), { base: '/my%20orchard/' });
  onTestFinished(host.close);
  const { hits } = await (await createSearch({ bundle: `${host.url}assets/search/` })).query('');
  expect(hits.map(({ url }) => new URL(url, host.url).href)).toEqual([`${host.url}a/`]);
});

test('"loader: false" leaves pages alone, and lets the bundle lie outside the site', async () => {
  const dir = project({ ...PAGES, 'eleventy.config.mjs': config(`{ loader: false, out: '../search' }`) });
  await build(dir);
  expect(scriptsIn(dir, '_site/a/index.html')).toEqual([]);
  expect(await urls(dir, 'russets', {}, 'search')).toEqual(['/a/']);
});

test.each(['--dryrun', '--to=json', '--to=ndjson'])('%s writes nothing', async (flag) => {
  const dir = project({
    ...PAGES,
    'eleventy.config.mjs': config('{}', `eleventy.addPassthroughCopy('old.htm');`),
    'old.htm': html('Old', '<p>Copied.</p>'),
    '_site/a/index.html': '<p>From an earlier build.</p>',
  });
  const { stdout } = await build(dir, flag);
  expect(existsSync(join(dir, '_site/sitesift'))).toBe(false);
  expect(stdout).not.toContain('[sitesift]');
});

test('a page stays in a single build although a plugin removes its template', async () => {
  const dir = project({
    'eleventy.config.mjs': config(
      '{}',
      `eleventy.addTransform('tidy', async (content) => {
         (await import('node:fs')).rmSync('generated.md');
         return content;
       });`,
    ),
    'generated.md': note('Generated', 'Here for one build.'),
  });
  await build(dir);
  expect(await urls(dir)).toEqual(['/generated/']);
});

test('a site of copied files alone is indexed', async () => {
  const dir = project({
    'eleventy.config.mjs': config(
      '{}',
      `eleventy.setTemplateFormats([]); eleventy.addPassthroughCopy({ www: '/' });`,
    ),
    'www/index.html': html('Home', '<p>Written by hand.</p>'),
  });
  await build(dir);
  expect(await urls(dir, 'hand')).toEqual(['/']);
});

test("noindex in the site's data is a staging switch, while a page's own still holds", async () => {
  const dir = project({
    ...PAGES,
    '_data/robots.json': '"noindex, nofollow"',
    'own.md': note('Own', 'Classified.', 'robots: noindex, nofollow'),
    'unknown.md': note(
      'Outside',
      'Classified.',
      'robots: noindex, nofollow\neleventyExcludeFromCollections: true',
    ),
  });
  expect((await build(dir)).stderr).toMatch(/every page "robots: noindex, nofollow".*staging.*"skip"/);
  expect(await urls(dir)).toEqual(['/a/', '/b/']);

  writeFiles(dir, { 'sitesift.config.json': '{ "noindex": "skip" }' });
  expect((await eleventy(dir)).stderr).toContain('no pages to index');
});

test('a warning goes through the logger, even under --quiet', async () => {
  const dir = project({ 'a.md': note('Apples', 'Text.', 'boost: lots') });
  expect((await build(dir, '--quiet')).stderr).toMatch(/\[11ty\] \[sitesift\] .*a\.md.*the boost "lots"/);
});

describe('the build fails, with the cause and no stack trace', () => {
  test.each([
    [
      'on an unknown option',
      { 'eleventy.config.mjs': config('{ boost: 2 }') },
      /"boost": unknown option.*boosts.*loader/,
    ],
    [
      'on a broken config file',
      { 'sitesift.config.json': '{\n"out": }' },
      /sitesift\.config\.json:2: invalid JSON/,
    ],
    [
      'on an "out" that no page can load',
      { 'eleventy.config.mjs': config(`{ out: '../x' }`) },
      /lies outside/,
    ],
    [
      'when the bundle cannot be written',
      { '_site/sitesift': 'a file' },
      /_site\/sitesift.*a file is in the place/,
    ],
    [
      'on every page whose data cannot be read',
      { 'eleventy.config.mjs': config('{ fields: { by: (data) => data.author.name } }') },
      /2 problems.*a\.md.*"by".*b\.md.*"by"/s,
    ],
  ])('%s', async (_name, files, message) => {
    const { status, stderr } = await eleventy(project({ ...PAGES, ...files }));
    expect(status).toBe(1);
    expect(stderr).toContain('[sitesift]');
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain('stack trace');
  });
});
