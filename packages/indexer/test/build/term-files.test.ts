import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { drawWords, seeded } from '../../../../bench/support/prose.js';
import { buildFiles, recordsOf, searchFiles } from '../../../../test/support/search.js';
import { createIndexer } from '../../src/index.js';

const ofKind = (files, kind) => [...files.keys()].filter((path) => path.includes(`-${kind}-`));

test('a large term is stored once, and is still found by a prefix that is longer than its key', async () => {
  const pages = recordsOf({ long: 'running '.repeat(1000), other: 'rung runic runnel' });
  const files = await buildFiles(pages, { shardSize: 1 });
  const sizes = ofKind(files, 'terms').map((path) => gunzipSync(files.get(path)).length);
  expect(sizes.filter((size) => size > 1000)).toHaveLength(1);
  for (const query of ['runni', 'running', '"running running"', "'running"]) {
    expect(await (await searchFiles(files)).found(query, { typos: 0 })).toEqual(['long']);
  }
  expect(await (await searchFiles(files)).suggest('runni')).toEqual(['running']);
});

test('thousands of shards share their hashes, and an edit still renames few', async () => {
  const options = { shardSize: 1, maxFiles: 20_000, threads: 1 };
  const pages = Array.from({ length: 30 }, (_, i) => ({
    url: `/${i}/`,
    title: 'Page',
    body: drawWords(500, seeded(i)).join(' '),
  }));
  const indexer = createIndexer(options);
  onTestFinished(() => indexer.close());
  await indexer.addRecords(pages);
  const before = (await indexer.build()).files;
  const shards = ofKind(before, 'terms');
  expect(new Set(shards.map((path) => path.split('-').at(-1))).size).toBeLessThan(shards.length / 10);

  pages[7].body += ' zyzzyva';
  indexer.remove(pages[7].url);
  await indexer.addRecords([pages[7]]);
  const after = (await indexer.build()).files;
  const hasBytes = (files, path) => files.has(path) && Buffer.compare(files.get(path), after.get(path)) === 0;
  const fresh = await buildFiles(pages, options);
  expect([...after.keys()].filter((path) => hasBytes(fresh, path))).toEqual([...fresh.keys()]);
  const kept = [...after.keys()].filter((path) => path.startsWith('data/') && before.has(path));
  expect(kept.filter((path) => !hasBytes(before, path))).toEqual([]);
  expect(kept.length / after.size).toBeGreaterThan(0.9);

  // A word needs a shard, a misspelt one the dictionary, and a letter a digest.
  const search = await searchFiles(after);
  expect([await search.found('zyzzyva'), await search.found('zyzzvya')]).toEqual([['7'], ['7']]);
  expect(await search.found('s')).toHaveLength(30);
  expect(search.requests.join()).toMatch(/-terms-.*-spelling-.*-prefix-/);
});

test('a word that thousands of pages have once keeps its positions apart, and phrases still find it', async () => {
  const bodies = ['sea otter', 'otter sea'].map((text) => `${text} river-bank`);
  const pages = Array.from({ length: 3000 }, (_, i) => ({
    url: `/${i}/`,
    title: `${i}`,
    body: bodies[+(i > 9)],
  }));
  const search = await searchFiles(await buildFiles(pages));
  const totalOf = async (query) => (await search.query(query)).total;
  expect([await totalOf('otter'), await totalOf('river-bank')]).toEqual([3000, 3000]);
  expect(search.requests.join()).not.toContain('-places-');
  expect([await totalOf('"sea otter"'), await totalOf('"river-bank"')]).toEqual([10, 3000]);
  expect(search.requests.join()).toContain('-places-');
});
