/** A bundle as the first release wrote it. Every release must open it; never rebuild it. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSearch } from '../packages/client/src/node.js';

const bundle = new URL('format-1/bundle/', import.meta.url);
const kindsRead = new Set();
const kindOf = (path) => /([a-z]+)[\d-]*\.bin$/.exec(path)?.[1];
const search = await createSearch({
  bundle,
  fetch: async (url) => {
    kindsRead.add(kindOf(url));
    return new Response(readFileSync(new URL(url)));
  },
});

test('a hit comes back whole', async () => {
  expect((await search.query('crabs cafe')).hits).toMatchObject([
    {
      url: '/guide/',
      title: 'Otter guide',
      excerpt: expect.stringContaining('They catch crabs, carp'),
      sections: [{ url: '/guide/#feeding', title: 'Feeding' }],
      description: 'All about otters',
      tags: ['water', 'mammal'],
      collection: 'docs',
      date: '2024-03-05T00:00:00.000Z',
      image: '/otter.png',
      meta: { author: 'Ada', order: 2, sku: 7 },
    },
  ]);
});

test('every kind of file is read rightly', async () => {
  const [guide, badger] = ['/guide/', '/old/badger/'];
  for (const [query, urls, options] of [
    ['swims', [guide]],
    ['please lutra', [guide, badger]],
    ['c', [guide]],
    ['bagders', [badger]],
    ['"river stone"', [guide]],
    ['add item 2.10.1', [guide]],
    ['author:ada holt', [guide]],
    ['', [badger, guide], { sort: 'order' }],
    ['', [badger], { filters: { tags: 'mammal', date: { lt: '2021' } } }],
    ['haus regenjacken', ['/de/'], { language: 'de' }],
    ['离线 deresh', ['/zh/'], { language: 'zh' }],
  ]) {
    const { hits } = await search.query(query, options);
    expect(
      hits.map(({ url, partial }) => (partial ? 'partial' : url)),
      query,
    ).toEqual(urls);
  }
  expect([await search.suggest('swi'), (await search.jump('ogd'))[0].url]).toEqual([['swimming'], guide]);
  expect(kindsRead).toEqual(new Set(readdirSync(bundle, { recursive: true }).map(kindOf).filter(Boolean)));
  expect(kindsRead.size).toBe(9);
});
