import { describe, expect, test } from 'vitest';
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

describe('dates on both sides of 1970', async () => {
  const event = (date) => ({ title: 'Event', body: 'otter', date, ended: date, year: +date.slice(0, 4) });
  const old = await searchOf(
    {
      a: event('0800-12-25'),
      b: event('1955-06-01'),
      c: event('1969-12-31'),
      d: event('1970-01-01'),
      e: event('2024-03-25'),
    },
    { fields: { ended: { filter: true, search: false }, year: { filter: true, search: false } } },
  );

  test.each([
    [':<1960', 'ab'],
    [':>=1970', 'de'],
    [':<=1969', 'abc'],
    [':>1955-06', 'cde'],
    [':>=1955-6-', 'bcde'],
    [':<1970-01-01', 'abc'],
    [':<0900', 'a'],
    [':1955', 'b'],
    [':1970-01-01', 'd'],
  ])('%s passes "%s", for the date and for a field of dates', async (text, names) => {
    expect((await old.found(`date${text}`)).join('')).toBe(names);
    expect((await old.found(`ended${text}`)).join('')).toBe(names);
  });

  test('a year among numbers stays a number', async () => {
    expect(await old.found('year:<1960')).toEqual(['a', 'b']);
  });

  test('as options, and sorted', async () => {
    expect(await old.found('', { filters: { date: { gte: '1955', lt: new Date(0) } } })).toEqual(['b', 'c']);
    expect(await old.found('', { filters: { ended: '1969' } })).toEqual(['c']);
    expect((await old.order('', { sort: '-date' })).join('')).toBe('edcba');
  });
});
