import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../../../test/support/files.js';
import { installPackages } from '../../../../test/support/packages.js';
import { config, eleventyIn, note, urls } from './project.js';
import { testShop } from './shop.js';

const home = join(root, 'test/eleventy-versions/4');
const { project, eleventy, build, serve } = eleventyIn(home, { node: await installPackages(home) });

describe('a shop', () => testShop({ project, build }));

test("the new names of Eleventy's settings count", async () => {
  const dir = project({
    'teas/teas.11tydata.mjs': `export default {
      tags: 'teas',
      buildawesomeDataSchema(data) { console.log('Checked ' + data.title); },
    };`,
    'teas/assam.md': note('Assam', 'Malty.'),
    'teas/hermit.md': note('Hermit', 'Solitary.', 'buildawesomeExcludeFromCollections: true'),
    'teas/shy.md': note('Shy', 'Bashful.', 'tags: green\nbuildawesomeExcludeFromCollections: [teas]'),
  });
  await eleventy(dir, '--dryrun');
  expect(existsSync(join(dir, '_site'))).toBe(false);

  expect((await build(dir)).stdout.match(/Checked Assam/g)).toHaveLength(1);
  expect(await urls(dir)).toHaveLength(3);
  expect(await urls(dir, '', { filters: { collection: 'teas' } })).toEqual(['/teas/assam/']);
  expect(await urls(dir, '', { filters: { collection: 'green' } })).toEqual(['/teas/shy/']);
});

test('--serve --incremental follows edits, deletions and the config file', async () => {
  const dir = project({
    'eleventy.config.mjs': config('{}', `eleventy.addTemplate('sloes.md', 'Bitter.', { title: 'Sloes' });`),
    'sitesift.config.json': '{}',
    'src/_includes/page.njk': '<main>{{ content | safe }}</main>',
    'src/apples.md': note('Apples', 'Crisp russets.'),
    'src/pears.md': note('Pears', 'Soft comice.'),
    'src/figs.md': note('Figs', 'Sticky.'),
  });
  const { titles, save } = await serve(dir, '--incremental', '--input=src');
  await save({ 'src/apples.md': note('Apples', 'Tart bramleys.') });
  await expect.poll(() => titles('bramleys | comice')).toEqual(['Apples', 'Pears']);
  await save({ 'sitesift.config.json': '{ "synonyms": [["bramleys", "cookers"]] }' });
  await expect.poll(() => titles('cookers')).toEqual(['Apples']);
  rmSync(join(dir, 'src/figs.md'));
  await expect.poll(titles).toEqual(['Apples', 'Pears', 'Sloes']);
});
