import { expect, test } from 'vitest';
import { searchOf } from '../../../../test/support/search.js';

const page = (title, tags, date, price, more) => ({ title, body: 'otter', tags, date, price, ...more });
const search = await searchOf(
  {
    a: page('Item 10', ['red', 'big'], '2024-01-31T15:00:00Z', 5, {
      collection: 'blog',
      maker: 'Acme',
      sale: true,
    }),
    b: page('Item 9', ['red'], '2023-06-01', 20, { collection: 'docs', maker: 'Zed', sale: false }),
    c: page('item 2', ['__proto__', 'big'], '2025-01-01', 100, { collection: 'docs' }),
    d: { title: 'Zebra', body: 'badger' },
  },
  {
    fields: { price: { filter: true, sort: true, search: false }, maker: 'maker', sale: { search: false } },
  },
);

test.each([
  [{ tags: 'red' }, 'ab'],
  [{ tags: ['red', '__proto__'] }, 'abc'],
  [{ tags: { all: ['red', 'big'] } }, 'a'],
  [{ tags: [] }, 'abcd'],
  [{ tags: 'red', collection: 'docs' }, 'b'],
  [{ not: { tags: 'red' } }, 'cd'],
  [{ or: [{ collection: 'blog' }, { and: [{ tags: 'big' }, { price: 100 }] }] }, 'ac'],
  [{ price: { gt: 5, lte: 100 } }, 'bc'],
  [{ price: '20' }, 'b'],
  [{ date: { gte: new Date('2024-01-01') } }, 'ac'],
  [{ date: { lte: '2024-01-31' } }, 'ab'],
  [{ date: '2024-01-31' }, 'a'],
  [{ date: '2024' }, 'a'],
  [{ date: { gte: '2024-02' } }, 'c'],
  [{ date: { lte: '2024' } }, 'ab'],
  [{ not: { tags: [] }, price: { gte: null } }, 'abcd'],
  [{ maker: 'Acme' }, 'a'],
  [{ sale: false }, 'b'],
])('%j passes "%s"', async (filters, names) => {
  expect((await search.found('', { filters })).join('')).toBe(names);
});

test('filters can be typed', async () => {
  expect(await search.found('otter collection:Docs -tags:big')).toEqual(['b']);
  expect(await search.found('collection:bl')).toEqual(['a']);
  expect(await search.found('date:2024')).toEqual(['a']);
  expect(await search.found('price:>=20 date:<2025')).toEqual(['b']);
});

test('a facet is narrowed by the query and by other filters, and not by its own', async () => {
  const { facets, total } = await search.query('otter', {
    filters: { collection: 'docs' },
    facets: ['collection', 'tags'],
  });
  expect(total).toBe(2);
  expect(facets).toEqual({
    collection: [
      { value: 'docs', count: 2 },
      { value: 'blog', count: 1 },
    ],
    tags: ['__proto__', 'big', 'red'].map((value) => ({ value, count: 1 })),
  });
  expect(Object.keys((await search.query('', { facets: true })).facets)).toEqual([
    'collection',
    'price',
    'tags',
  ]);
});

test.each([
  ['date', 'bacd'],
  ['-date', 'cabd'],
  ['price', 'abcd'],
  ['-price', 'cbad'],
  ['title', 'cbad'],
])('sorted by %s: %s', async (sort, names) => {
  expect((await search.order('', { sort })).join('')).toBe(names);
});

test('unknown names list the valid ones', async () => {
  await expect(search.query('', { filters: { colour: 'x' } })).rejects.toThrow(/"colour".*tags.*price/);
  await expect(search.query('', { filters: { date: 'soon' } })).rejects.toThrow('"soon" is not a date');
  await expect(search.query('', { sort: 'size' })).rejects.toMatchObject({ code: 'query' });
  await expect(search.query('', { filters: { price: { above: 1 } } })).rejects.toThrow(/"above".*gte/);
  expect(search.info).toMatchObject({
    filters: ['collection', 'date', 'price', 'tags'],
    sorts: ['date', 'price'],
  });
});
