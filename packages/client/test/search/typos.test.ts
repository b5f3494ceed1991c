import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  BUNDLE,
  buildFiles,
  fetchFrom,
  marked,
  recordsOf,
  searchOf,
} from '../../../../test/support/search.js';
import { createSearch } from '../../src/node.js';

const pages = {
  a: 'The deployment guide for PostgreSQL 15.2, port 5432 and utf16le',
  b: 'A cat and a conversion. She generated it',
  c: 'Convert the file',
};

test('the result says what was corrected, and marks the corrected word', async () => {
  const { corrections, corrected, hits } = await (await searchOf(pages)).query('Postgersql depolyment -cat');
  expect(corrections).toEqual([
    { from: 'Postgersql', to: 'PostgreSQL' },
    { from: 'depolyment', to: 'deployment' },
  ]);
  expect(corrected).toBe('PostgreSQL deployment -cat');
  expect(marked(hits[0].excerpt, hits[0].excerptRanges)).toEqual(['deployment', 'PostgreSQL']);
});

test.each([
  ['giude', {}, ['a']],
  ['giude', { typos: 0 }, []],
  ['gxxde', {}, []],
  ['cta', {}, []],
  ['dxploymxnt', {}, ['a']],
  ['dxploymxnt', { typos: 1 }, []],
  ['deplpy', {}, ['a']],
  ['deplpy ', {}, []],
  ['5433', {}, []],
  ['15.3', {}, []],
  ['utf32le', {}, []],
  ['guide -deploymnet', {}, ['a']],
  ['convertion', {}, ['b', 'c']],
])('%s with %o finds %o', async (query, options, names) => {
  expect(await (await searchOf(pages)).order(query, options)).toEqual(names);
});

test('an inflection is not reported as a misspelling', async () => {
  const { total, corrections, corrected } = await (await searchOf(pages)).query('generates');
  expect([total, corrections, corrected]).toEqual([1, [], undefined]);
});

test('a name made of the site’s words is not corrected to a far-off one', async () => {
  const search = await searchOf({
    a: 'array_into_iter_constructors and SharedRef',
    b: 'An array is like a list',
    c: 'a ptr to what is shared',
  });
  for (const query of ['arraylist', 'shared_ptr'])
    expect((await search.query(query)).corrections).toEqual([]);
  expect(await search.found('arraylist')).toEqual(['b']);
  expect(await search.found('shared_ptr')).toEqual(['c']);
  expect(await search.order('shared_mutex')).toEqual(['c', 'a']);
  expect((await search.query('sharde_ref')).corrected).toBe('sharedref');
});

const word = (i) =>
  [...(i * 7919 + 1e6).toString(26)]
    .map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)))
    .join('');
const wordy = { a: { title: 'deployment' }, b: Array.from({ length: 20_000 }, (_, i) => word(i)).join(' ') };
const spellingFiles = ({ requests }) => requests.filter((name) => name.includes('spelling')).length;

test('a misspelling reads a small part of a large vocabulary', async () => {
  const search = await searchOf(wordy);
  expect(await search.order('xeployment ')).toEqual(['a']);
  expect(spellingFiles(search)).toBeLessThanOrEqual(4);
});

test('spelling files are fetched ahead only by the first query, and only on a small site', async () => {
  const small = { a: { title: 'deployment' } };
  const [pasted, typed, large] = await Promise.all([searchOf(small), searchOf(small), searchOf(wordy)]);
  await typed.query('de');
  for (const search of [pasted, typed, large]) expect(await search.order('deployment')).toEqual(['a']);
  expect([pasted, typed, large].map(spellingFiles)).toEqual([1, 0, 0]);
});

test("a correction in the next shard comes in the dictionary's round trip", async () => {
  const pages = recordsOf({ a: { title: 'function' }, b: { title: 'fuchsia' }, c: { title: 'zebra' } });
  const served = fetchFrom({ [BUNDLE]: await buildFiles(pages, { shardSize: 1 }) });
  const early = [];
  const fetch = async (url) => {
    const response = await served.fetch(url);
    if (url.includes('-spelling-')) {
      await setImmediate();
      if (!early.length) early.push(...served.requests);
    }
    return response;
  };
  const search = await createSearch({ bundle: BUNDLE, fetch });
  await search.query('');
  expect((await search.query('fucntion ')).corrected).toBe('function ');
  const shards = (names) => names.filter((name) => name.includes('-terms-'));
  expect(shards(early).length).toBeGreaterThan(1);
  expect(shards(served.requests)).toEqual(shards(early));
});
