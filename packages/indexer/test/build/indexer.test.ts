import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { html, tempDir } from '../../../../test/support/files.js';
import { buildFiles, filler, searchFiles } from '../../../../test/support/search.js';
import { createSearch } from '../../../client/src/node.js';
import { createIndexer } from '../../src/index.js';
import { weightOf } from '../../src/invert/file-sizes.js';
import { defaultMaxFiles } from '../../src/invert/plan-groups.js';
import { Spool } from '../../src/sources/collect/spool.js';
import { signatureOf } from '../../src/survey/copies/signature.js';

function open(options = undefined) {
  const indexer = createIndexer(options);
  onTestFinished(() => indexer.close());
  return indexer;
}

const word = (i) =>
  [...(i * 7919 + 1e6).toString(26)]
    .map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)))
    .join('');

/** Enough text for several batches, with fields that only some batches have. */
const large = Array.from({ length: 240 }, (_, i) => ({
  url: `/p${i}/`,
  html: html(
    `Page ${i}`,
    `<p data-search-weight="${2 + Math.floor(i / 100)}">weighted${i}</p><p>${Array.from({ length: 1500 }, (_, j) => word((i * j) % 9000)).join(' ')}</p>`,
    { lang: i % 20 ? 'en' : 'fr' },
  ),
}));

test('the bytes do not depend on the order of pages or the number of threads', async () => {
  const one = await buildFiles(large, { threads: 1 });
  const many = await buildFiles(large.toReversed(), { threads: 3 });
  expect([...many.keys()]).toEqual([...one.keys()]);
  expect(
    [...many].filter(([name, bytes]) => Buffer.compare(bytes, one.get(name))).map(([name]) => name),
  ).toEqual([]);

  const search = await searchFiles(many);
  const scores = [];
  for (const i of [11, 111, 211]) scores.push((await search.query(`'weighted${i}`)).hits[0].score);
  expect(scores[0]).toBeLessThan(scores[1]);
  expect(scores[1]).toBeLessThan(scores[2]);
});

test('an indexer that builds once gives the same bytes, and refuses a second build', async () => {
  const usual = await buildFiles(large, { threads: 1 });
  const indexer = open({ buildOnce: true, threads: 2 });
  // A build that finds no pages is not the one.
  await expect(indexer.build()).rejects.toThrow('no pages to index');
  for (const page of large) await indexer.addHtml(page);
  const { files, report } = await indexer.build();
  expect(report.pages).toBe(large.length);
  expect([...files.keys()]).toEqual([...usual.keys()]);
  expect([...files.keys()].filter((name) => Buffer.compare(files.get(name), usual.get(name)))).toEqual([]);

  const out = tempDir();
  await indexer.addHtml(large[0]);
  await expect(indexer.write(out)).rejects.toThrow(
    'options: "buildOnce": this indexer has had its one build',
  );
  expect(readdirSync(out)).toEqual([]);
});

test('files grow to stay within maxFiles, and find the same', async () => {
  const files = await buildFiles(large, { maxFiles: 100, shardSize: 1 });
  expect(files.size).toBeLessThan(100);
  const search = await searchFiles(files);
  expect(await search.found(`"${word(77)} ${word(154)}" page 77 `)).toEqual(['p77']);

  const languages = 'af am az be bn cs cy eo et eu fa gl he hr is ja ka kk ko lv'.split(' ');
  const pages = languages.map((lang) => ({ url: `/${lang}/`, title: 'x', lang }));
  await expect(buildFiles(pages, { maxFiles: 100 })).rejects.toThrow(/"maxFiles".*need about \d+ files/);
});

test('where files are scarce, pages that are alike share them, and leave more to the others', async () => {
  const text = (seed) => Array.from({ length: 250 }, (_, i) => word(seed * 250 + i)).join(' ');
  const pages = Array.from({ length: 200 }, (_, i) => [
    { url: `/guide/${i}/`, title: `Guide ${i}`, body: text(i + 1) },
    { url: `/reference/${i}/`, title: `Entry ${i}`, body: `${text(0)} entry${i}` },
  ]).flat();
  // In runs by URL, as a large site's pages are, each file has pages of one kind.
  const stubs = Array.from({ length: 4000 }, (_, i) => ({
    url: `/stub/${i}/`,
    title: 'Stub',
    body: filler(30),
  }));
  const files = await buildFiles([...pages, ...stubs], { maxFiles: 300 });
  const texts = [...files].filter(([path]) => path.includes('-text-')).map(([, bytes]) => gunzipSync(bytes));
  const filesOf = (folder) => texts.filter((bytes) => bytes.includes(folder)).length;
  expect(filesOf('/guide/')).toBeGreaterThan(5 * filesOf('/reference/'));
});

test('a page claims fewer files for being alike only as far as gzip looks back, and fewer for having copies', () => {
  const page = (size, copyOf = undefined) => ({
    size,
    signature: signatureOf(large[1].html),
    standing: { copyOf },
  });
  const [short, long] = [2000, 2_000_000].map((size) => weightOf(page(size), page(size)));
  expect([short < 0.1, long > 0.9]).toEqual([true, true]);
  expect(weightOf(page(2000, '/v1/'))).toBeLessThan(weightOf(page(2000)));
});

test('the default for maxFiles grows only with pages that are files of a very large site', () => {
  const filesFor = (count, urlOf) =>
    defaultMaxFiles([['en', Array.from({ length: count }, (_, i) => ({ url: urlOf(i) }))]]);
  expect([25_000, 100_000].map((count) => filesFor(count, (i) => `/p${i}/`))).toEqual([5000, 42_500]);
  for (const start of ['/faq/#', '/item/?id=', 'https://other.test/']) {
    expect(filesFor(100_000, (i) => start + i)).toBe(5000);
  }
});

test('adding a site again follows its changes, and reads only what changed', async () => {
  const site = tempDir({
    'a.html': html('A', 'otter'),
    'b.html': html('B', 'badger'),
    'c.html': html('C', 'heron'),
  });
  const read = [];
  const indexer = open({ onProgress: ({ step, total }) => step === 'reading' && read.push(total) });
  await indexer.addSite(site);
  writeFileSync(join(site, 'a.html'), html('A', 'walrus!'));
  rmSync(join(site, 'b.html'));
  await indexer.addSite(site, (url) => (url === '/c.html' ? { collections: ['birds'] } : undefined));
  const search = await searchFiles((await indexer.build()).files);
  expect([
    read,
    await search.found('walrus | badger | otter'),
    await search.found('collection:birds'),
  ]).toEqual([[3, 1], ['a.html'], ['c.html']]);
});

test('pages can be replaced and removed between builds, and a mended fault is forgotten', async () => {
  const indexer = open();
  await indexer.addHtml({ url: '/a/', html: html('A', 'otter') });
  await indexer.addHtml({ url: '/a/', html: html('A', 'heron') });
  await indexer.addHtml({ url: '/b/', html: html('B', 'heron') });
  await indexer.addMarkdown({ path: 'c.md', markdown: '---\ntitle: [\n---\nheron' });
  await indexer.addRecords([{ url: '/b/', title: 'Twin' }]);
  await expect(indexer.build()).rejects.toThrow(
    /2 problems:\n.*c\.md:\d.*\n.*record 1: has the same URL as \/b\//,
  );
  await indexer.addMarkdown({ path: 'c.md', markdown: '# C\nheron' });
  indexer.remove('/b/');
  const { files, report } = await indexer.build();
  expect(await (await searchFiles(files)).found('heron | otter')).toEqual(['a', 'c']);
  expect(report).toMatchObject({ pages: 2, languages: { en: 2 }, files: files.size, warnings: [] });
});

test('a document can be removed before it is read', async () => {
  const indexer = open();
  for (const path of ['a.md', 'b.md']) await indexer.addMarkdown({ path, markdown: 'otter' });
  indexer.remove('/a/');
  expect(await (await searchFiles((await indexer.build()).files)).found('otter')).toEqual(['b']);
});

test('a title from data costs no heading, and makes a page of empty HTML', async () => {
  const files = await buildFiles([
    { url: '/a/', html: '<h2>Otter</h2><p>text</p>', data: { title: 'One' } },
    { url: '/b/', html: '<div id="app"></div>', data: { title: 'Otter game' }, collections: 'games' },
  ]);
  const { hits } = await (await searchFiles(files)).query('otter');
  expect(hits.map(({ title, collection }) => [title, collection])).toEqual([
    ['Otter game', 'games'],
    ['One', undefined],
  ]);
});

test('a bundle deep inside a site links to the site', async () => {
  const site = tempDir({ 'a.html': html('A', 'otter') });
  const indexer = open({ out: join(site, 'assets/search') });
  await indexer.addSite(site);
  const { files } = await indexer.build();
  const fetch = async (url) => new Response(files.get(url.split('/search/')[1]));
  const search = await createSearch({ bundle: 'https://site.test/docs/assets/search/', fetch });
  expect((await search.query('otter')).hits[0].url).toBe('/docs/a.html');
});

test('a site with no pages is refused, and nothing is written', async () => {
  const site = tempDir({ '404.html': html('Lost', 'x') });
  const indexer = open();
  await indexer.addSite(site);
  await expect(indexer.write(join(site, 'sitesift'))).rejects.toThrow(
    /no pages to index: all 1 were skipped/,
  );
  expect(readdirSync(site)).toEqual(['404.html']);
});

test('an endless word is warned of and stored cut short, and an unused boost is warned of', async () => {
  const indexer = open({ boosts: { titel: 2 } });
  await indexer.addHtml({ url: '/a/', file: 'a.html', html: html('A', `otter ${'x'.repeat(1e6)}`) });
  const { files, report } = await indexer.build();
  expect(report.warnings).toEqual([
    { file: 'options', cause: expect.stringMatching(/"titel".*title/) },
    { file: 'a.html', cause: expect.stringContaining('over 128 characters') },
  ]);
  expect(await (await searchFiles(files)).found('otter')).toEqual(['a']);
  const [, text] = [...files].find(([name]) => name.includes('-text'));
  expect(gunzipSync(text).length).toBeLessThan(1000);
});

test('excluded text is nowhere in the bundle', async () => {
  const files = await buildFiles(
    [
      {
        url: '/a/',
        html: html('A', `<p>${filler(9)}</p><p data-search-ignore>zygote</p><p class="x">zygote</p>`),
      },
      { url: '/zygote/', html: html('Zygote', 'zygote'), data: { search: false } },
      { url: '/c/', title: 'Zygote', draft: true },
    ],
    { excludeSelectors: ['.x'] },
  );
  const stored = [...files]
    .flatMap(([name, bytes]) => (name.endsWith('.bin') ? [gunzipSync(bytes)] : []))
    .join();
  expect(stored).toContain('garden');
  expect(stored).not.toMatch(/zygot/i);
});

test('the spool gives back what it was given, past its share of memory too', () => {
  const spool = new Spool();
  onTestFinished(() => spool.close());
  const pieces = [1, 2, 3, 4].map((byte) => new Uint8Array(9e5).fill(byte));
  const kept = pieces.map((piece) => spool.put(piece));
  expect(kept.map((each) => each instanceof Uint8Array)).toEqual([true, true, false, false]);
  expect(kept.map((each, i) => Buffer.compare(spool.get(each), pieces[i]))).toEqual([0, 0, 0, 0]);
});
