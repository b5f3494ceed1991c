import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { start } from '../../../../test/support/cli.js';
import { writeFiles } from '../../../../test/support/files.js';
import { createSearch } from '../../../client/src/node.js';
import { build, config, ELEVENTY, note, project, urls } from './project.js';

const FILES = {
  'eleventy.config.mjs': config(
    `{ fields: { size: (data) => data.broken?.not.there } }`,
    `eleventy.addPassthroughCopy('style.css');
     eleventy.setServerOptions({ port: 0 });`,
  ),
  'sitesift.config.json': '{}',
  'style.css': '',
  'apples.md': note('Apples', 'Crisp russets.'),
  'pears.md': note('Pears', 'Soft comice.'),
  'stone/plums.md': note('Plums', 'Sweet greengages.'),
};

test.each([[['--serve']], [['--serve', '--incremental']]])(
  '%j keeps the index whole and current',
  async (flags) => {
    const dir = project(FILES);
    const server = start([ELEVENTY, ...flags, '--pathprefix=/fruit/'], { cwd: dir });
    await expect.poll(() => server.stdout + server.stderr).toMatch(/Server at http/);
    const [address] = /http:\S+fruit\//.exec(server.stdout + server.stderr);
    const titles = async (text = '') => {
      const search = await createSearch({ bundle: `${address}sitesift/` });
      return (await search.query(text, { typos: 0 })).hits.map(({ title }) => title).sort();
    };
    /**
     * Saves files, and gives what Eleventy printed until it was idle again. Its `awaitWriteFinish` takes
     * the place of chokidar's throttle, so the next save is seen however soon it comes.
     */
    async function save(files) {
      const from = server.stdout.length;
      writeFiles(dir, files);
      await expect.poll(() => server.stdout.slice(from)).toContain('Watching');
      return server.stdout.slice(from);
    }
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

    await save({ 'sitesift.config.json': '{ "synonyms": [["bramleys", "cookers"]] }' });
    expect(await titles('cookers')).toEqual(['Apples']);
    expect(await titles()).toEqual(['Apples', 'Quinces']);

    server.child.kill('SIGINT');
    expect(await server.closed).toEqual([0, null]);
  },
);

test('after --ignore-initial, the first edit gives an index of the whole site', async () => {
  const dir = project(FILES);
  await build(dir);
  const watcher = start([ELEVENTY, '--watch', '--incremental', '--ignore-initial'], { cwd: dir });
  // Eleventy prints "Watching" before its watcher is ready, so one save could be missed.
  const saveUntilSeen = () => {
    if (!watcher.stdout.includes('File changed'))
      writeFiles(dir, { 'apples.md': note('Apples', 'Tart bramleys.') });
    return watcher.stdout;
  };
  await expect.poll(() => watcher.stdout).toContain('Watching');
  await expect.poll(saveUntilSeen, { interval: 500 }).toContain('Indexed 3 pages');
  // A last save may have crossed that build, and then another follows.
  await expect.poll(() => urls(dir, 'bramleys | comice')).toEqual(['/apples/', '/pears/']);
});
