import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLI, start } from '../../../../test/support/cli.js';
import { html, tempDir, writeFiles } from '../../../../test/support/files.js';
import { createSearch } from '../../../client/src/node.js';
import { HugoSite } from '../../hugo/index.js';
import { ListingReader } from '../../hugo/listing/read.js';
import { Project } from '../../hugo/project/project.js';
import { hitsIn, output, reader } from './site.js';

test('a second reading takes only what changed', async () => {
  const listing = (...names) =>
    names.map((name) => ({ url: `/${name}/`, title: name, content: 'Part Text.' }));
  const page = (id) => html('Page', `<h2 id="${id}">Part</h2><p>Text.</p>`);
  const dir = output({
    'index.json': listing('a', 'b', 'c'),
    'a/index.html': page('x'),
    'b/index.html': page('x'),
  });
  const read = reader(dir);
  expect((await read()).urls).toEqual(['/a/', '/b/', '/c/']);

  writeFiles(dir, {
    'index.json': JSON.stringify(listing('d', 'a', 'b'), null, 2),
    'a/index.html': page('x'),
    'b/index.html': page('moved'),
  });
  const { urls, hits } = await read();
  expect(urls).toEqual(['/b/', '/d/']);
  expect(await hits()).toHaveLength(3);

  // Told which file changed, it looks at no other.
  writeFiles(dir, { 'a/index.html': page('named'), 'b/index.html': page('unnamed'), 'index.json': '[{' });
  expect((await read([join(dir, 'a/index.html')])).urls).toEqual(['/a/']);
});

test('a built page is read again for a new title in the listing, but not for its text there', async () => {
  const listing = (title, content) => ({ 'index.json': JSON.stringify([{ url: '/a/', title, content }]) });
  const dir = tempDir({ ...listing('Otters', 'Text.'), 'a/index.html': html('Page', '<p>Text.</p>') });
  const read = reader(dir);
  await read();
  writeFiles(dir, listing('Otters', 'Text. More text.'));
  expect((await read()).urls).toEqual([]);
  writeFiles(dir, listing('Herons', 'Text. More text.'));
  const { urls, hits } = await read();
  expect([urls, await hits('herons')]).toMatchObject([['/a/'], { length: 1 }]);
});

test('a new page is found as soon as the listing names it', async () => {
  const files = (...names) => ({
    'index.json': JSON.stringify(names.map((name) => ({ url: `/${name}/`, title: name, content: 'Text.' }))),
    ...Object.fromEntries(names.map((name) => [`${name}/index.html`, html(name, '<p>Text.</p>')])),
  });
  const dir = tempDir(files('a'));
  const read = reader(dir);
  await read();
  writeFiles(dir, files('a', 'b'));
  expect(await read([join(dir, 'index.json')])).toMatchObject({ urls: ['/b/'], pages: [], warnings: [] });
});

/** Each text is the listing at one reading, with a letter for each entry. Gives the last reading's pages and warnings. */
async function readInTurn(texts, { isLive = true, ...keys } = {}) {
  const dir = tempDir({ 'index.html': html('Home', '<p>Text.</p>') });
  const site = new HugoSite(dir, { isLive });
  const plans = [];
  for (const text of texts) {
    const letters = [...text.replaceAll(' ', '')];
    const entries = letters.map((title) => ({
      url: `/${title.toLowerCase()}/`,
      title,
      content: '.',
      ...keys,
    }));
    writeFiles(dir, { 'index.json': JSON.stringify(entries) });
    plans.push(await site.read());
  }
  const plan = plans.at(-1);
  const twins = plan.warnings.filter(({ cause }) => cause.includes('same URL'));
  return [plan.parts[0].pages.map(({ entry }) => entry.title).join(''), twins.length];
}

test.each([
  ['an edit', ['abc', 'abc aBc'], 'aBc'],
  ['an edit to the only page', ['a', 'a A'], 'A'],
  ['a new first page', ['a', 'a ba'], 'ba'],
  ['a last page that has gone', ['abc', 'abc ab'], 'ab'],
  ['rebuilds that came faster than they were read', ['abc', 'abc dabc dabC'], 'dabC'],
  ['rebuilds from before the watch began', ['abc abc Abc'], 'Abc'],
  ['a server that was started again', ['abc abc', 'abd'], 'abd'],
  ['a new last page, where nothing is repeated', ['abc', 'abcd'], 'abcd'],
  ['a new page, where a theme lists each twice', ['abc abc', 'abcd abcd'], 'abcd'],
])(
  'a listing to which each rebuild adds all pages again is read right after %s',
  async (_, texts, titles) => {
    expect(await readInTurn(texts)).toEqual([titles, 0]);
  },
);

test('pages that share a URL, and the parts of a page, are not taken for another rebuild’s', async () => {
  expect(await readInTurn(['abcA'])).toEqual(['abc', 1]);
  expect(await readInTurn(['abbcd', 'abbcd Abbcd'])).toEqual(['Abcd', 1]);
  expect(await readInTurn(['aaabbb'])).toEqual(['ab', 2]);
  expect(await readInTurn(['aaabbb'], { objectID: 1 })).toEqual(['ab', 0]);
  expect(await readInTurn(['aaabbb AAAbbb'], { objectID: 1 })).toEqual(['Ab', 0]);
  expect(await readInTurn(['xab ab'], { isLive: false })).toEqual(['xab', 2]);
});

test("the project is not asked about our own listing when Hugo is halfway through it, as it is about a theme's", async () => {
  const answer = vi.spyOn(Project.prototype, 'answer').mockResolvedValue({ warnings: [] });
  onTestFinished(() => answer.mockRestore());
  for (const [name, asked] of [
    ['sitesift.json', 0],
    ['index.json', 1],
  ]) {
    const dir = tempDir({ [name]: '{ "pages": [{ "url": "/a' });
    await expect(new HugoSite(dir, { project: dir }).read()).rejects.toThrow(name);
    expect(answer).toHaveBeenCalledTimes(asked);
  }
});

test('a listing that is caught half written, and ends as it was, costs no new plan', async () => {
  const whole = { 'index.json': '[{ "url": "/a/", "title": "A", "content": "Text." }]' };
  const dir = tempDir(whole);
  const [site, changed] = [new HugoSite(dir), [join(dir, 'index.json')]];
  const plan = await site.read();

  writeFiles(dir, { 'index.json': '[{ "url' });
  const { read } = ListingReader.prototype;
  const finishing = vi.spyOn(ListingReader.prototype, 'read').mockImplementationOnce(function (file) {
    const listing = read.call(this, file);
    writeFiles(dir, whole);
    return listing;
  });
  onTestFinished(() => finishing.mockRestore());
  await expect(site.read(changed)).rejects.toThrow('index.json');
  expect(await site.read(changed)).toBe(plan);
});

test.each([
  [true, 'index.json: invalid JSON: it does not end in'],
  [false, 'index.json:2: invalid JSON: expected "}"'],
])(
  'a listing that is cut off is searched for its fault only where no rebuild waits (live: %s)',
  async (isLive, message) => {
    const dir = tempDir({ 'index.json': '[\n{ "url": "/a/"' });
    await expect(new HugoSite(dir, { isLive }).read()).rejects.toThrow(message);
  },
);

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

test('--watch gives a new warning though no page has changed, and repeats no old one', async () => {
  const page = { url: '/a/', title: 'A', content: '' };
  const listing = (...entries) => ({ 'public/index.json': JSON.stringify(entries) });
  const dir = tempDir({ ...listing(page), 'sitesift.config.json': '{ "boosts": { "colour": 2 } }' });
  const watcher = start([CLI, 'hugo', 'public', '--watch'], { cwd: dir });
  await expect.poll(() => watcher.stdout).toContain('Wrote');
  writeFiles(dir, listing(page, { ...page, url: '' }));
  await expect.poll(() => watcher.stderr).toContain('empty URL');
  writeFiles(dir, listing({ ...page, title: 'B' }));
  await expect.poll(() => watcher.stdout.match(/Indexed/g)).toHaveLength(2);
  expect(watcher.stderr.match(/no page has a field "colour"/g)).toHaveLength(1);
});

test('--watch ends on a signal that comes just as a write ends', async () => {
  const dir = tempDir({
    'public/index.json': '[{ "url": "/a/", "title": "A", "content": "" }]',
    'hook.cjs': `const { off } = process;
      process.off = (name, listener) => {
        if (name === 'SIGTERM') process.kill(process.pid, name);
        return off.call(process, name, listener);
      };`,
  });
  const { child } = start(['--require', './hook.cjs', CLI, 'hugo', 'public', '--watch'], { cwd: dir });
  await expect.poll(() => child.exitCode).toBe(143);
});

test('--watch follows a listing of any name that --json gives by its path in the folder', async () => {
  const listing = (title) => ({ 'public/pages.txt': JSON.stringify([{ url: '/a/', title, content: '' }]) });
  const dir = tempDir(listing('Otter'));
  const watcher = start([CLI, 'hugo', 'public', '--watch', '--json', 'pages.txt'], { cwd: dir });
  await expect.poll(() => watcher.stdout).toContain('Wrote');
  writeFiles(dir, listing('Heron'));
  await expect.poll(() => hitsIn(join(dir, 'public/sitesift'))).toMatchObject([{ title: 'Heron' }]);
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
  await expect.poll(() => watcher.stderr.match(/--disableFastRender/g)).toHaveLength(1);
});
