import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { html, tempDir } from '../../../../test/support/files.js';
import { searchFiles } from '../../../../test/support/search.js';
import { createIndexer } from '../../../indexer/src/index.js';
import { LivePages } from '../../shared/live-pages.js';
import { overConfig, splitOptions } from '../../shared/options.js';
import { readWith } from '../../shared/page-data.js';
import { Reporter } from '../../shared/reporter.js';
import { areSameSnapshots, snapshotOf } from '../../shared/snapshot.js';
import { oneAtATime } from '../../shared/turns.js';

test("an integration's options replace the config's, unless they are undefined", async () => {
  const dir = tempDir({ 'sitesift.config.json': '{ "k1": 1, "b": 0.5 }' });
  const source = { name: 'the plugin', schemas: { loader: v.optional(v.boolean()) } };
  const { indexing, own } = splitOptions({ k1: 2, b: undefined, loader: false }, source);
  expect(own).toEqual({ loader: false });
  expect((await overConfig(indexing, dir)).options).toEqual({ k1: 2, b: 0.5 });
  expect(() => splitOptions({ lodaer: false }, source)).toThrow(/^the plugin: "lodaer": unknown.*loader$/);
});

test('a page is read again only when its HTML, its file or the data that a hit shows has changed', async () => {
  const indexer = createIndexer();
  onTestFinished(indexer.close);
  const pages = new LivePages(indexer, {});
  const page = (name, text, more = {}) => ({
    url: `/${name}/`,
    file: `${name}.md`,
    version: text,
    html: () => html(name, `<p>${text}</p>`),
    ...more,
  });
  const found = async (text) => (await searchFiles((await indexer.build()).files)).found(text);

  expect(await pages.setAll([page('a', 'russet'), page('b', 'comice'), page('c', 'damson')])).toBe(3);
  expect(
    await pages.setAll([page('a', 'bramley'), page('b', 'comice', { details: { data: { unread: 1 } } })]),
  ).toBe(1);
  expect(await found('')).toEqual(['a', 'b']);
  expect(await found('russet')).toEqual([]);

  const moved = page('a', 'bramley', { file: 'moved.md' });
  expect(await pages.setAll([moved, page('b', 'comice', { details: { data: { search: false } } })])).toBe(2);
  expect(await found('')).toEqual(['a']);

  const { changes } = pages;
  expect(
    await pages.setAll([
      { ...moved, version: 'touched' },
      page('b', 'comice', { details: { data: { search: false } } }),
    ]),
  ).toBe(0);
  expect(pages.changes).toBe(changes);
  pages.delete('/b/');
  expect(pages.changes).toBe(changes + 1);
});

test("a site that is built once has each page's data read once", async () => {
  const from = vi.fn(() => 'orchard');
  const options = { buildOnce: true, fields: { place: { from } } };
  const indexer = createIndexer(options);
  onTestFinished(indexer.close);
  await new LivePages(indexer, options).setAll([
    { url: '/a/', file: 'a.md', version: '1', html: () => html('a', '<p>Text</p>'), details: { data: {} } },
  ]);
  expect(await (await searchFiles((await indexer.build()).files)).found('orchard')).toEqual(['a']);
  expect(from).toHaveBeenCalledOnce();
});

test('a change of data that gives only a warning is reported, and so is its end', async () => {
  const indexer = createIndexer();
  onTestFinished(indexer.close);
  const pages = new LivePages(indexer, {});
  async function warningsOf(data) {
    await pages.setAll([
      { url: '/a/', file: 'a.md', version: '1', html: () => html('a', '<p>Text</p>'), details: { data } },
    ]);
    return (await indexer.build()).report.warnings;
  }

  expect(await warningsOf({})).toEqual([]);
  expect(await warningsOf({ date: 'soon' })).toEqual([
    { file: 'a.md', cause: expect.stringContaining('"soon" cannot be read') },
  ]);
  expect(await warningsOf({})).toEqual([]);
});

test('data that is changed in place is seen', async () => {
  const indexer = createIndexer();
  onTestFinished(indexer.close);
  const pages = new LivePages(indexer, {});
  const data = { seo: { noindex: false }, tags: ['fruit'], date: new Date(0) };
  const give = () =>
    pages.setAll([
      { url: '/a/', file: 'a.md', version: '1', html: () => html('a', '<p>Text</p>'), details: { data } },
    ]);

  expect([await give(), await give()]).toEqual([1, 0]);
  for (const change of [
    () => data.tags.push('red'),
    () => data.date.setFullYear(2020),
    () => Object.assign(data.seo, { noindex: true }),
  ]) {
    change();
    expect([await give(), await give()]).toEqual([1, 0]);
  }
});

const matches = (a, b) => areSameSnapshots(snapshotOf(a), snapshotOf(b));

test('snapshots match for equal plain data, and tell its shapes apart', () => {
  const values = [
    { a: { b: 1 }, c: 2 },
    { a: { b: 1, c: 2 } },
    [['a'], 'b'],
    [['a', 'b']],
    ['a', 'b'],
    { a: 'b' },
    { a: new Date(5) },
    { a: 5 },
    { a: '5' },
  ];
  for (const a of values) expect(values.filter((b) => matches(a, structuredClone(b)))).toEqual([a]);
});

test.each([
  ['a function', () => ({ from: Math.abs })],
  ['a Set', () => ({ tags: new Set() })],
  ['a long list', () => ({ all: Array(10_000).fill(1) })],
  [
    'itself',
    () => {
      const data = {};
      return Object.assign(data, { data });
    },
  ],
  [
    'a getter that throws',
    () => ({
      get content() {
        throw new Error('not rendered');
      },
    }),
  ],
])('data that holds %s matches only itself', (_, make) => {
  const data = make();
  expect([matches(data, data), matches(data, make())]).toEqual([true, false]);
});

test('the keys that the indexer reads are known, however they are spelt', () => {
  const isRead = readWith({
    author: 'people[0].name',
    tags: { from: ['topics'] },
    body: {},
    size: () => expect.unreachable(),
  });
  const read = ['Title', 'pub_date', 'categories', 'params', 'seo', 'search.boost', 'tags'];
  const named = ['people', 'topics', 'body'];
  expect([...read, ...named, 'author', 'size', 'layout', 'pkg'].filter(isRead)).toEqual([...read, ...named]);
});

test('calls that come during a run share the next one, even after a failure', async () => {
  const runs = [];
  const rebuild = oneAtATime(() => new Promise((resolve, reject) => runs.push({ resolve, reject })));
  const first = rebuild();
  await vi.waitUntil(() => runs.length === 1);
  const later = [rebuild(), rebuild()];
  runs[0].reject(new Error('broken'));
  await expect(first).rejects.toThrow('broken');
  await vi.waitUntil(() => runs.length === 2);
  runs[1].resolve();
  await Promise.all(later);
  expect(runs).toHaveLength(2);
});

test('a rebuild repeats neither warnings nor skipped pages', () => {
  const lines = [];
  const log = { info: (line) => lines.push(line), warn: (line) => lines.push(`! ${line}`) };
  const reporter = new Reporter(log);
  const report = {
    pages: 1200,
    languages: { fr: 200, en: 1000 },
    skipped: [{ file: 'old.html', reason: 'redirect' }],
    warnings: [{ file: 'a.md', line: 2, cause: 'is odd' }],
  };
  reporter.report(report, { started: performance.now() });
  reporter.warn(['aside']);
  reporter.report(report, { started: performance.now(), read: 1, warnings: ['news'] });
  expect(lines.map((line) => line.replace(/\d+\.\d\d s/, 'no time'))).toEqual([
    '! a.md:2: is odd',
    'Indexed 1,200 pages (en 1000, fr 200) in no time',
    'Skipped 1 page: 1 redirect',
    '! aside',
    '! news',
    'Indexed 1,200 pages (en 1000, fr 200) in no time; 1 read again',
  ]);
});
