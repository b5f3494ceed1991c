/** Two bundles of format 2. Every release must open them; never rebuild them. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSearch } from '../packages/client/src/node.js';

const bundle = new URL('format-2/bundle/', import.meta.url);
const kindsRead = new Set();
const kindOf = (path) => /(?:data[/\\][a-z]+-)?([a-z]+)[^/\\]*\.bin$/.exec(path)?.[1];
const search = await createSearch({
  bundle,
  fetch: async (url) => {
    kindsRead.add(kindOf(url));
    return new Response(readFileSync(new URL(url)));
  },
});
const urlsOf = async (query, options = {}, from = search) =>
  (await from.query(query, options)).hits.map(({ url, partial }) => (partial ? 'partial' : url));

test('a hit comes back whole', async () => {
  expect((await search.query('crabs cafe')).hits).toMatchObject([
    {
      url: '/guide/',
      href: '/guide/#feeding',
      title: 'Otter guide',
      excerpt: expect.stringContaining('They catch crabs, carp'),
      sections: [{ url: '/guide/#feeding', title: 'Feeding', parent: 'Habits' }],
      description: 'All about otters',
      tags: ['water', 'mammal'],
      collection: 'docs',
      date: '2024-03-05T00:00:00.000Z',
      meta: { author: 'Ada', order: 2 },
    },
  ]);
});

test('every kind of file is read rightly', async () => {
  const [guide, badger] = ['/guide/', '/badger/'];
  for (const [query, urls, options] of [
    ['swims', [guide]],
    ['please lutra', [guide, badger]],
    ['cr', [guide]],
    ['bagders', [badger]],
    ['"river stone"', [guide]],
    ['estuary', [guide]],
    ['^"otter guide"$', [guide]],
    ['^otter$', []],
    ['add item 2.10.1', [guide]],
    ['author:ada holt', [guide]],
    ['', [badger, guide], { sort: 'order', filters: { tags: 'mammal' } }],
    ['', [badger], { filters: { tags: 'mammal', date: { lt: '2021' } } }],
    ['haus regenjacken', ['/de/'], { language: 'de' }],
    ['离线', ['/zh/'], { language: 'zh' }],
  ]) {
    expect(await urlsOf(query, options), query).toEqual(urls);
  }
  expect([await search.suggest('swi'), (await search.jump('ogd'))[0].url]).toEqual([['swimming'], guide]);
  expect(kindsRead).toEqual(new Set(readdirSync(bundle, { recursive: true }).map(kindOf).filter(Boolean)));
  expect(kindsRead.size).toBe(9);
});

test("the survey's findings are read rightly: the words of links, pins, and copies", async () => {
  expect(await urlsOf('brock')).toEqual(expect.arrayContaining(['/badger/', '/guide/']));
  expect((await urlsOf('mascot'))[0]).toBe('/badger/');
  expect(await urlsOf('kingfisher')).toEqual(['/v2/birds/', '/v1/birds/']);
});

test('pointers and measured titles are read rightly', async () => {
  const other = await createSearch({ bundle: new URL('format-2/with-pointer/', import.meta.url) });
  for (const [query, urls] of [
    ['runni', ['/short/']],
    ['^running$', ['/short/']],
    ['runic$', ['/long/']],
    ['rung$', []],
    ['title:r', ['/long/', '/short/']],
  ]) {
    expect((await urlsOf(query, { typos: 0 }, other)).sort(), query).toEqual(urls);
  }
});

test('it is searched as one with a bundle of format 1', async () => {
  const old = { bundle: new URL('format-1/bundle/', import.meta.url), base: '/first/' };
  const both = await createSearch({ bundles: [bundle, old] });
  expect((await urlsOf('bagders', {}, both)).sort()).toEqual(['/badger/', '/first/old/badger/']);
  expect((await urlsOf('haus', { language: 'de' }, both)).sort()).toEqual(['/de/', '/first/de/']);
});
