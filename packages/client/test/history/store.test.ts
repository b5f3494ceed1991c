import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { root } from '../../../../test/support/files.js';
import { runs } from '../../../../test/support/runs.js';
import { createHistory } from '../../src/history/index.js';
import { KEY, memoryStorage, urls } from './storage.js';

const pick = { query: 'worm', url: '/worms/', title: 'Worms' };

it('opens a history of format 1', ({ onTestFinished }) => {
  vi.useFakeTimers({ now: 1797860000000 });
  onTestFinished(() => vi.useRealTimers());
  const storage = memoryStorage({ [KEY]: readFileSync(join(root, 'test/format-1/history.json'), 'utf8') });
  const history = createHistory({ storage });
  expect(history.recent()).toEqual(['Compost', 'worm']);
  expect(
    history
      .predict()
      .map((page) => page.title)
      .sort(),
  ).toEqual(['Café grounds', 'Keeping worms', 'Mulch']);
  expect(urls(history.rerank('comp', [{ url: '/a/' }, { url: '/guide/mulch/' }]))[0]).toBe('/guide/mulch/');
});

it('lists each search once, the newest first, as it was last spelt', () => {
  const history = createHistory({ storage: memoryStorage() });
  for (const query of ['one', 'two', ' ', 'ONE ']) history.record({ query });
  expect(history.recent()).toEqual(['ONE', 'two']);
  expect(history.recent(1)).toEqual(['ONE']);
});

it('keeps the sites of one origin apart, and the spellings of one address together', () => {
  const storage = memoryStorage();
  createHistory({ storage, bundle: '/a/sitesift' }).record(pick);
  expect(createHistory({ storage, bundle: '/b/sitesift/' }).recent()).toEqual([]);
  expect(createHistory({ storage, bundle: '/b/../a/sitesift/' }).recent()).toEqual(['worm']);
});

it('adds to what another tab has stored', () => {
  const storage = memoryStorage();
  const tabs = [createHistory({ storage }), createHistory({ storage })];
  for (const [index, query] of ['one', 'two', 'three'].entries()) tabs[index % 2].record({ query });
  expect(tabs[1].recent()).toEqual(['three', 'two', 'one']);
});

it('stays bounded', () => {
  const storage = memoryStorage();
  const history = createHistory({ storage, maxVisits: 20 });
  const long = 'x'.repeat(5000);
  for (let i = 0; i < 100; i++) history.record({ query: i + long, url: `/${i}/`, title: long });
  history.record({ url: `/${long}` });
  expect(history.predict(99)).toHaveLength(20);
  expect(history.recent(99)).toHaveLength(20);
  expect(storage.items.get(KEY).length).toBeLessThan(15_000);
});

it('leaves no trace of what is removed', () => {
  const storage = memoryStorage();
  const history = createHistory({ storage });
  history.record({ query: 'Secret', url: '/a/', title: 'A' });
  history.record({ query: 'other', url: '/private/', title: 'Private' });
  history.remove({ query: 'secret' });
  history.remove({ url: '/private/' });
  expect(storage.items.get(KEY)).not.toMatch(/secret|private/i);
  expect([history.recent(), urls(history.predict())]).toEqual([['other'], ['/a/']]);
  history.clear();
  expect(storage.items.size).toBe(0);
});

it('drops the pages that are gone, and asks once for each version of the bundle', async () => {
  const history = createHistory({ storage: memoryStorage() });
  const existing = vi.fn(async () => ['/kept/']);
  for (const url of ['/kept/', '/gone/']) history.record({ url, version: 'one' });
  await history.prune({ existing, info: { version: 'one' } });
  expect(existing).not.toHaveBeenCalled();
  for (let i = 0; i < 2; i++) await history.prune({ existing, info: { version: 'two' } });
  expect(existing).toHaveBeenCalledTimes(1);
  expect(urls(history.predict())).toEqual(['/kept/']);
});

it('keeps every page when the check fails', async () => {
  const history = createHistory({ storage: memoryStorage() });
  history.record(pick);
  const existing = () => Promise.reject(new Error('offline'));
  await expect(history.prune({ existing, info: { version: 'two' } })).rejects.toThrow('offline');
  expect(history.predict()).toHaveLength(1);
});

const refuse = () => {
  throw new Error('refused');
};

it.each([
  ['blocked', { getItem: refuse, setItem: refuse, removeItem: refuse }],
  ['full', { ...memoryStorage(), setItem: refuse }],
  ['absent', undefined],
])('works in memory when the storage is %s', (_, storage) => {
  const history = createHistory({ storage });
  history.record(pick);
  expect(history.predict()).toEqual([{ url: '/worms/', title: 'Worms' }]);
  history.clear();
  expect(history.recent()).toEqual([]);
});

it('leaves a later format as it is', () => {
  const later = '{"format":2,"searches":["theirs"]}';
  const storage = memoryStorage({ [KEY]: later });
  const history = createHistory({ storage });
  history.record(pick);
  expect(history.recent()).toEqual(['worm']);
  history.remove({ query: 'worm' });
  history.remove({ url: '/worms/' });
  expect(storage.items.get(KEY)).toBe(later);
});

it('never gives a URL that is not http(s)', () => {
  const bad = ['javascript:alert(1)', ' JaVa\nScript:alert(1)', 'data:text/html,x', 'http://'];
  const stored = {
    format: 1,
    pages: bad.map((url) => ({ url, title: 'Bad' })),
    visits: bad.map((url) => ({ url, time: 1, query: '' })),
  };
  const history = createHistory({ storage: memoryStorage({ [KEY]: JSON.stringify(stored) }) });
  expect(history.predict()).toEqual([]);
  for (const url of bad) history.record({ url });
  expect(history.predict()).toEqual([]);
});

it('recovers from any damage', () => {
  const whole = readFileSync(join(root, 'test/format-1/history.json'), 'utf8');
  const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant('/a/'));
  const list = fc.oneof(
    value,
    fc.array(fc.oneof(value, fc.record({ url: value, title: value, time: value, query: value }))),
  );
  const damaged = fc.oneof(
    fc.string(),
    fc.json(),
    fc.nat(whole.length).map((length) => whole.slice(0, length)),
    fc
      .record({ format: fc.constant(1), searches: list, pages: list, visits: list })
      .map((data) => JSON.stringify(data)),
  );
  const property = fc.property(damaged, (text) => {
    const history = createHistory({ storage: memoryStorage({ [KEY]: text }) });
    history.record(pick);
    expect(history.recent()[0]).toBe('worm');
    expect(urls(history.predict(99))).toContain('/worms/');
    expect(urls(history.rerank('wo', [{ url: '/b/' }, { url: '/worms/' }]))[0]).toBe('/worms/');
  });
  fc.assert(property, runs(300, 1));
});

it('keeps the section that was last picked, through page views, until the whole page is picked', () => {
  const storage = memoryStorage();
  createHistory({ storage }).record({ ...pick, url: '/worms/#feed', section: 'Feeding' });
  const history = createHistory({ storage });
  history.record({ url: '/worms/' });
  expect(history.predict()).toEqual([
    { url: '/worms/', title: 'Worms', href: '/worms/#feed', section: 'Feeding' },
  ]);
  history.record(pick);
  expect(history.predict()).toEqual([{ url: '/worms/', title: 'Worms' }]);
});
