import { statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { formatLedger, LEDGER } from '../../src/commit/ledger.js';
import { walk } from '../../src/sources/files/walk.js';

const extensions = ['.html', '.htm'];
const site = (...paths) => tempDir(Object.fromEntries(paths.map((path) => [path, 'page'])));
const list = async (dir, options = {}) =>
  (await walk(dir, { extensions, ...options })).files.map(({ path }) => path);

test('lists files in order, whatever the case of the extension', async () => {
  const dir = site('b.HTM', 'a/z.html', 'a.html', 'mon été/c.Html', 'style.css');
  expect(await list(dir)).toEqual(['a.html', 'a/z.html', 'b.HTM', 'mon été/c.Html']);
  const file = join(dir, 'a.html');
  const { files } = await walk(dir, { extensions });
  expect(files[0]).toEqual({ file, path: 'a.html', size: 4, mtimeMs: statSync(file).mtimeMs });
});

test('names a folder that is missing, or is a file', async () => {
  const dir = site('a.html');
  await expect(list(join(dir, 'gone'))).rejects.toThrow('gone: does not exist');
  await expect(list(join(dir, 'a.html'))).rejects.toThrow('a.html: is not a folder');
});

test("passes over tools' files unless a glob names them", async () => {
  const dir = site('a.html', '._a.html', '.cache/b.html', 'node_modules/x/c.html');
  expect(await list(dir)).toEqual(['a.html']);
  expect(await list(dir, { include: ['**', '.cache'] })).toEqual(['.cache/b.html', 'a.html']);
});

test("leaves out a bundle's files, and not the owner's beside them", async () => {
  const dir = site('search/index.html', 'search/ours/x.html');
  writeFiles(dir, { [`search/${LEDGER}`]: formatLedger(['ours/x.html']) });
  expect(await list(dir)).toEqual(['search/index.html']);
});

describe('globs', () => {
  const dir = site('a.html', 'docs/b.HTML', 'docs/old/c.html', 'cafe\u0301/d.html');
  test.each([
    [{ include: ['docs/**/*.html'] }, ['docs/b.HTML', 'docs/old/c.html']],
    [{ include: ['./docs/*'] }, ['docs/b.HTML']],
    [{ include: ['docs', '!docs/old'] }, ['docs/b.HTML']],
    [{ include: ['café/'] }, ['cafe\u0301/d.html']],
    [{ exclude: ['docs\\**', '/a.html'] }, ['cafe\u0301/d.html']],
    [{ exclude: ['**', '!docs/old/**'] }, ['docs/old/c.html']],
  ])('%j', async (options, paths) => expect(await list(dir, options)).toEqual(paths));
});

describe('links', () => {
  test('loops end, each file is listed once under its own path, and the owner is told', async () => {
    const dir = site('a/1.html', 'b/2.html');
    const links = { 'a/up': '..', 'a/out': '../..', 'a/to-b': '../b', 'b/to-a': '../a', self: 'self' };
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(dir, path));
    const { files, warnings } = await walk(dir, { extensions });
    expect(files.map(({ path }) => path)).toEqual(['a/1.html', 'b/2.html']);
    expect(new Set(warnings.map(({ file }) => file))).toEqual(
      new Set(Object.keys(links).map((path) => join(dir, path))),
    );
  });

  test('twenty folders that all link to each other end too', async () => {
    const names = Array.from({ length: 20 }, (_, index) => `f${index}`);
    const dir = site(...names.map((name) => `${name}/page.html`));
    for (const from of names) for (const to of names) symlinkSync(`../${to}`, join(dir, from, to));
    expect(await list(dir)).toHaveLength(20);
  });

  test('files that only a link leads to are read', async () => {
    const [dir, other] = [site('v2/a.html'), site('b.html')];
    symlinkSync('v2', join(dir, 'latest'));
    symlinkSync(other, join(dir, 'shared'));
    symlinkSync(join(other, 'b.html'), join(dir, 'c.html'));
    expect(await list(dir, { exclude: ['v2'] })).toEqual(['c.html', 'latest/a.html', 'shared/b.html']);
  });
});
