import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { html, writeFiles } from '../../../../test/support/files.js';
import { build, config, note, project, serve, urls, watch } from './project.js';

const FILES = {
  'eleventy.config.mjs': config(
    `{ fields: { size: (data) => data.broken?.not.there } }`,
    `eleventy.addPassthroughCopy('style.css');`,
  ),
  'style.css': '',
  'apples.md': note('Apples', 'Crisp russets.'),
  'pears.md': note('Pears', 'Soft comice.'),
  'stone/plums.md': note('Plums', 'Sweet greengages.'),
};

test.each([[[]], [['--incremental']]])('--serve %j keeps the index whole and current', async (flags) => {
  const dir = project(FILES);
  const server = await serve(dir, ...flags, '--pathprefix=/fruit/');
  const { titles, save } = server;
  expect(await titles()).toEqual(['Apples', 'Pears', 'Plums']);

  expect(await save({ 'apples.md': note('Apples', 'Tart bramleys.') })).toMatch(
    /Indexed 3 pages.*; 1 read again/,
  );
  expect(await titles('bramleys')).toEqual(['Apples']);
  expect(await titles('russets')).toEqual([]);

  await save({ 'figs.md': note('Figs', 'Sticky.') });
  await save({ 'figs.md': note('Figs', 'Sticky.', 'date: never') });
  await save({ 'style.css': 'a {}' });
  expect(await titles()).toHaveLength(4);
  await save({ 'figs.md': note('Figs', 'Sticky.') });
  // The layout does not show the title, so only the data changes.
  await save({ 'pears.md': note('Quinces', 'Soft comice.') });
  expect(await titles()).toEqual(['Apples', 'Figs', 'Plums', 'Quinces']);

  await save({ 'figs.md': note('Figs', 'Sticky.', 'broken: {}') });
  await expect.poll(() => server.stderr).toMatch(/figs\.md.*the field "size"/);
  expect(await titles()).toHaveLength(4);
  await save({ 'figs.md': note('Figs', 'Sticky.', 'permalink: false') });
  expect(await titles()).toEqual(['Apples', 'Plums', 'Quinces']);

  rmSync(join(dir, 'stone'), { recursive: true });
  await expect.poll(titles).toEqual(['Apples', 'Quinces']);
  await expect.poll(() => server.stdout).toContain('File deleted');

  expect(await save({ 'style.css': 'b {}' })).not.toContain('[sitesift]');
  expect(await titles()).toEqual(['Apples', 'Quinces']);

  server.child.kill('SIGINT');
  expect(await server.closed).toEqual([0, null]);
});

test('--serve warns of data that it leaves out, though no hit has changed', async () => {
  const server = await serve(project(FILES));
  await server.save({ 'pears.md': note('Pears', 'Soft comice.', 'breadcrumbs: &loop [{ up: *loop }]') });
  await expect.poll(() => server.stderr).toMatch(/pears\.md: "breadcrumbs" is left out of search/);
});

/** A config under which `code` runs in the middle of a build, as a page with "bramleys" is rendered. */
const whileBuilding = (code) =>
  config(
    '{}',
    `eleventy.addTemplate('quinces.md', 'Made by the config.', { title: 'Quinces' });
     eleventy.addTransform('meanwhile', async (content) => {
       const { rmSync, writeFileSync } = await import('node:fs');
       if (!content.includes('bramleys')) return content;
       ${code}
       await new Promise((resolve) => setTimeout(resolve, 500));
       return content;
     });`,
  );

test.each([[[]], [['--incremental']]])('--serve %j drops a page deleted during a build', async (flags) => {
  const dir = project({ ...FILES, 'eleventy.config.mjs': whileBuilding("rmSync('pears.md');") });
  const { titles, save } = await serve(dir, ...flags);
  await save({ 'apples.md': note('Apples', 'Tart bramleys.') });
  await expect.poll(titles).toEqual(['Apples', 'Plums', 'Quinces']);
});

test('sitesift.config.* counts when it is made during a build', async () => {
  const dir = project({
    'eleventy.config.mjs': whileBuilding(
      `writeFileSync('sitesift.config.json', '{ "synonyms": [["bramleys", "cookers"]] }');`,
    ),
    'src/_includes/page.njk': '<main>{{ content | safe }}</main>',
    'src/apples.md': note('Apples', 'Crisp russets.'),
  });
  const { titles, save } = await serve(dir, '--input=src');
  await save({ 'src/apples.md': note('Apples', 'Tart bramleys.') });
  await expect.poll(() => titles('cookers | made')).toEqual(['Apples', 'Quinces']);
});

test('after --ignore-initial, the first edit gives an index of the whole site', async () => {
  const dir = project(FILES);
  await build(dir);
  const watcher = watch(dir, '--watch', '--incremental', '--ignore-initial');
  await expect.poll(() => watcher.stdout).toContain('Watching');
  await watcher.write({ 'apples.md': note('Apples', 'Tart bramleys.') });
  await expect.poll(() => watcher.stdout).toContain('Indexed 3 pages');
  // A last save may have crossed that build, and then another follows.
  await expect.poll(() => urls(dir, 'bramleys | comice')).toEqual(['/apples/', '/pears/']);
});

test.each([
  ['edited', { 'sitesift.config.mjs': 'export default {};' }],
  ['made and then edited', {}],
])('sitesift.config.* counts at once when it is %s, outside the input folder', async (_, files) => {
  const dir = project({
    ...files,
    'src/_includes/page.njk': '<main>{{ content | safe }}</main>',
    'src/apples.md': note('Apples', 'Tart bramleys.'),
  });
  const { titles, write } = await serve(dir, '--input=src');
  for (const word of ['cookers', 'pippins']) {
    const synonyms = `export default { synonyms: [['bramleys', '${word}']] };`;
    await write({ 'sitesift.config.mjs': synonyms }, '[sitesift] Indexed');
    await expect.poll(() => titles(word)).toEqual(['Apples']);
  }
});

test('copies that the dev server serves in place are indexed, get the loader, and stay current', async () => {
  const page = (title) => html(title, '<site-search></site-search><p>Written by hand.</p>');
  const dir = project({
    'eleventy.config.mjs': config(
      '{}',
      `eleventy.setTemplateFormats(['md']);
       eleventy.setServerPassthroughCopyBehavior('passthrough');
       eleventy.addPassthroughCopy({ www: 'old', 'one.html': 'one.html' });`,
    ),
    'apples.md': note('Apples', 'Crisp russets.'),
    'one.html': page('One'),
    'www/deep/two.html': page('Two'),
  });
  // An earlier build left a link to the source, which must not be written through.
  writeFiles(dir, { '_site/old/deep/other.txt': '' });
  symlinkSync(join(dir, 'www/deep/two.html'), join(dir, '_site/old/deep/two.html'));
  const { titles, url } = await serve(dir);
  const served = async (path) => (await fetch(url + path)).text();
  expect(await titles('hand')).toEqual(['One', 'Two']);
  expect(await served('one.html')).toContain('/sitesift/site-search.js');
  expect(readFileSync(join(dir, 'www/deep/two.html'), 'utf8')).toBe(page('Two'));

  writeFiles(dir, { 'www/deep/two.html': page('Deux'), 'www/three.html': page('Three') });
  rmSync(join(dir, 'one.html'));
  await expect.poll(() => titles('hand')).toEqual(['Deux', 'Three']);
  expect(await served('old/deep/two.html')).toMatch(/site-search\.js.*<h1>Deux/s);
});

test('--incremental follows data that is computed from another page, whose own file has not changed', async () => {
  const summary = (
    name,
    computed,
  ) => `export const data = { title: '${name}', eleventyComputed: { ${computed} } };
    export const render = () => '<p>Text.</p>';`;
  const newest = `(data) => data.collections.fruit?.[0]?.data.variety`;
  const dir = project({
    'apples.md': note('Apples', 'Crisp.', 'tags: fruit\nvariety: russet'),
    'flat.11ty.mjs': summary('Flat', `description: ${newest}`),
    'deep.11ty.mjs': summary('Deep', `description: { text: ${newest} }`),
  });
  const { titles, save } = await serve(dir, '--incremental');
  expect(await titles('russet')).toEqual(['Deep', 'Flat']);
  await save({ 'apples.md': note('Apples', 'Crisp.', 'tags: fruit\nvariety: bramley') });
  expect(await titles('bramley')).toEqual(['Deep', 'Flat']);
});
