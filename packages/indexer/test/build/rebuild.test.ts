import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { buildFiles, filler } from '../../../../test/support/search.js';
import { BuildMemory } from '../../src/build-memory.js';
import { createIndexer } from '../../src/index.js';
import { indexApart, indexBatch } from '../../src/invert/batch.js';
import { findChanges } from '../../src/invert/changes.js';
import { applyEdit } from '../../src/merge/edit.js';

vi.mock('../../src/invert/batch.js', { spy: true });
vi.mock('../../src/merge/edit.js', { spy: true });

const OPTIONS = { threads: 1, pageBoosts: { 'p1*': 2 }, fields: { author: {}, place: {} } };

/** Enough text for several batches, which meet the two extra fields in different orders. */
const site = () =>
  Array.from({ length: 40 }, (_, i) => ({
    url: `/p${10 + i}/`,
    title: `Page ${i}`,
    body: `${filler(6000)} only${i}`,
    [i < 5 ? 'author' : 'place']: `name${i}`,
  }));

const digest = (files) =>
  [...files].map(([name, bytes]) => `${name} ${Buffer.from(bytes).toString('base64')}`);

/** `build` gives the files, and how many pages it indexed. */
async function open(pages, options) {
  const indexer = createIndexer(options);
  onTestFinished(() => indexer.close());
  await indexer.addRecords(pages);
  async function build() {
    indexBatch.mockClear();
    indexApart.mockClear();
    const { files } = await indexer.build();
    const groups = indexBatch.mock.calls.flatMap(([batch]) => batch.groups);
    const apart = indexApart.mock.calls.flatMap(([pages]) => pages);
    const urls = [...groups.flatMap(({ pages }) => pages), ...apart].map(({ url }) => url);
    return { files: digest(files), indexed: new Set(urls).size };
  }
  return { indexer, build };
}

async function replace(indexer, page) {
  indexer.remove(page.url);
  await indexer.addRecords([page]);
}

test('a rebuild indexes only the page that changed, and gives the bytes of a fresh build', async () => {
  const pages = site();
  const { indexer, build } = await open(pages, OPTIONS);
  const first = await build();
  expect(first.indexed).toBe(40);
  expect(indexBatch.mock.calls.length).toBeGreaterThan(2);
  expect(await build()).toEqual({ files: first.files, indexed: 0 });

  pages[3].body += ' otter';
  await replace(indexer, pages[3]);
  const { files, indexed } = await build();
  expect(indexed).toBe(1);
  expect(files).toEqual(digest(await buildFiles(pages, OPTIONS)));

  indexer.remove(pages.shift().url);
  expect((await build()).files).toEqual(digest(await buildFiles(pages, OPTIONS)));
});

test('the pages that share text files with an edited one keep all of their text, details and warnings', async () => {
  const texts = [
    '\ufeffmark',
    'half \ud83e a pair',
    'été 🦦 水獺',
    `${'x'.repeat(400)} endless`,
    filler(1500),
    '',
  ];
  const pages = Array.from({ length: 24 }, (_, i) => {
    const body = texts[i % texts.length];
    return { url: `/p${i}/`, title: `${body.slice(0, 20)} ${i}`, body, tags: [body.slice(0, 9)] };
  });
  const options = { threads: 1 };
  const { indexer } = await open(pages, options);
  const { warnings } = (await indexer.build()).report;
  expect(warnings).toHaveLength(4);
  for (const page of pages.filter(({ body }) => !body)) {
    page.body = 'otter';
    await replace(indexer, page);
    indexBatch.mockClear();
    const { files, report } = await indexer.build();
    expect(indexBatch).not.toHaveBeenCalled();
    expect(report.warnings).toEqual(warnings);
    expect(digest(files)).toEqual(digest(await buildFiles(pages, options)));
  }
});

test('a page that goes is not a reason to index the rest again, while another has its fields', async () => {
  const pages = site();
  const { indexer, build } = await open(pages, OPTIONS);
  await build();
  indexer.remove(pages.shift().url);
  expect((await build()).indexed).toBeLessThan(3);
});

test.each(['en', 'de'])(
  'an edit that brings a field, or takes its last use away, is patched in: %s',
  async (language) => {
    const options = { ...OPTIONS, language, shardSize: 1 };
    const body = `${filler(30)} riverstone ring rice rim`;
    const pages = site().map(({ url, title, place }) => ({
      url,
      title,
      place: place && `rift ${place}`,
      body,
    }));
    const { indexer, build } = await open(pages, options);
    expect((await build()).files.join()).toContain('-prefix-');
    // A text without words has no postings, but is a use of its field.
    for (const [at, keys] of [
      [7, { author: 'Otter' }],
      [7, { author: 'Ripple' }],
      [7, { author: undefined, tags: ['ridge'] }],
      [7, { author: 'Heron', tags: undefined }],
      [8, { author: '…' }],
      [7, { author: undefined }],
      [8, { author: undefined }],
    ]) {
      Object.assign(pages[at], keys);
      await replace(indexer, pages[at]);
      expect(await build()).toEqual({ files: digest(await buildFiles(pages, options)), indexed: 1 });
    }
  },
);

test('an abbreviation that comes, changes its meaning or goes reaches the pages that use it, and no others', async () => {
  const pages = site().map(({ url, title }) => ({ url, title, body: filler(30) }));
  pages[1].title = 'The OFP';
  pages[2].title = 'An otter feeding plan';
  pages[3].title = 'Otter fishing permits';
  const { indexer, build } = await open(pages, OPTIONS);
  await build();
  for (const [body, reached] of [
    ['See the otter feeding plan (OFP).', 3],
    ['See the otter fishing permit (OFP).', 4],
    ['See nothing.', 3],
  ]) {
    pages[9].body = body;
    await replace(indexer, pages[9]);
    const { files, indexed } = await build();
    expect(indexed).toBe(reached);
    expect(files).toEqual(digest(await buildFiles(pages, OPTIONS)));
  }
});

test('a line that becomes boilerplate in one folder, or ceases to be, reaches only that folder', async () => {
  const pages = site().map(({ url, title }) => ({ url, title, body: filler(30) }));
  const notes = ['Herons wade', 'Newts hide', 'Voles dig'].map((title, n) => ({
    url: `/notes/${n}/`,
    html: `<html lang="en"><main><div class="banner">Sponsored by otters</div><h1>${title}</h1><p>${`${title} all day. `.repeat(9)}</p></main>`,
  }));
  const openWith = async (count) => {
    const opened = await open(pages, OPTIONS);
    for (const note of notes.slice(0, count)) await opened.indexer.addHtml(note);
    return opened;
  };
  const { indexer, build } = await openWith(2);
  const first = await build();

  await indexer.addHtml(notes[2]);
  const { files, indexed } = await build();
  expect(indexed).toBe(3);
  expect(files).toEqual((await (await openWith(3)).build()).files);

  indexer.remove(notes[2].url);
  expect(await build()).toEqual({ files: first.files, indexed: 3 });
});

test('pages that are read again for a change to their sidebar are not indexed again', async () => {
  const { indexer, build } = await open([], OPTIONS);
  async function buildWith(link) {
    for (const { url, title } of site()) {
      const main = `<main><h1>${title}</h1><h2 id="where-this-page-is">Where</h2><p>${title} is here, and nowhere else.</p></main>`;
      await indexer.addHtml({ url, html: `<html lang="en"><nav><a href="/">${link}</a></nav>${main}` });
    }
    return build();
  }
  const { files } = await buildWith('Home');
  // V8 then keeps the whole page with two bytes to a character, and the text that is cut from it.
  expect(await buildWith('Home →')).toEqual({ files, indexed: 0 });
});

test('where files are scarce, an edit that changes the size of all text files indexes no other page', async () => {
  const pages = site().map((page, i) => ({ ...page, body: `${`word${i} `.repeat(150 * i)} only${i}` }));
  const options = { ...OPTIONS, maxFiles: 200 };
  const { indexer, build } = await open(pages, options);
  await build();
  for (const words of [8000, 16_000, 32_000, 64_000]) {
    pages[39].body = filler(words);
    await replace(indexer, pages[39]);
    expect(await build()).toEqual({ files: digest(await buildFiles(pages, options)), indexed: 1 });
  }
});

test('a page with a new claim on its group’s files has that group packed again, though it has as many', () => {
  const groups = (floor) =>
    [1400, floor].map((own, id) => ({
      number: id,
      quota: 8,
      pages: [{ id, floor: own, standing: { abbreviations: [] } }],
    }));
  const last = { planned: groups(1400), indexed: ['first', 'second'] };
  expect(findChanges(last, groups(2000))).toEqual({ before: [], after: [], kept: ['first', undefined] });
});

test('after any run of edits, a rebuild gives the bytes of a fresh build', async () => {
  const words = ['otter', 'Otters', 'regen', 'jacke', 'Regenjacke', 'heron', 'cart.addItem', filler(1300)];
  const page = fc.record(
    {
      body: fc.array(fc.constantFrom(...words), { minLength: 1 }).map((list) => list.join(' ')),
      lang: fc.constantFrom('en', 'de'),
      author: fc.constantFrom(...words.slice(0, 3)),
      place: fc.constant('river'),
    },
    { requiredKeys: ['body', 'lang'] },
  );
  // A page is replaced or, with none, removed.
  const edits = fc.array(fc.tuple(fc.nat(3), fc.option(page)), { minLength: 6, maxLength: 8 });
  const options = { ...OPTIONS, shardSize: 8 };
  const property = fc.asyncProperty(edits, async (list) => {
    const pages = new Map([['/p1/', { url: '/p1/', title: 'Home', lang: 'en' }]]);
    const { indexer, build } = await open([...pages.values()], options);
    for (const [number, content] of list) {
      const url = `/q${number}/`;
      indexer.remove(url);
      pages.delete(url);
      if (content) await indexer.addRecords([pages.set(url, { url, title: 'Page', ...content }).get(url)]);
      expect((await build()).files).toEqual(digest(await buildFiles([...pages.values()], options)));
    }
  });
  await fc.assert(property, runs(8));
});

test.each([{ language: 'en' }, { language: 'de' }, { language: 'de', transliterate: true }])(
  'edits to a few pages of many patch the terms to those of a fresh build: %o',
  async (given) => {
    // Some spellings sort past later keys, some words have parts, and the last makes common terms and a second block.
    const words =
      'otter Otters other seaOtter oak oat-cake only3 run running rung runs a as ask Regen Regenjacke jacke Größe';
    const text = fc
      .array(fc.constantFrom(...words.split(' '), `${filler(600)} ${'otter '.repeat(700)}`), {
        minLength: 1,
        maxLength: 6,
      })
      .map((list) => list.join(' '));
    // A page is added, replaced or, with none, removed.
    const edit = fc.tuple(
      fc.nat(44),
      fc.option(fc.record({ title: text.map((all) => all.slice(0, 40)), body: text })),
    );
    const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 6, maxLength: 6 });
    const options = { threads: 1, shardSize: 30, ...given };
    const property = fc.asyncProperty(rounds, async (list) => {
      const pages = new Map(site().map(({ url, title, body }) => [url, { url, title, body }]));
      const { indexer, build } = await open([...pages.values()], options);
      expect((await build()).files.join()).toContain('-prefix-');
      for (const edits of list) {
        for (const [number, content] of edits) {
          const url = `/p${10 + number}/`;
          indexer.remove(url);
          pages.delete(url);
          if (content) await indexer.addRecords([pages.set(url, { url, ...content }).get(url)]);
        }
        applyEdit.mockClear();
        expect((await build()).files).toEqual(digest(await buildFiles([...pages.values()], options)));
        expect(applyEdit).toHaveBeenCalledOnce();
      }
    });
    await fc.assert(property, runs(3));
  },
);

test('a word that comes or goes is a part of the compounds on other pages, or ceases to be', async () => {
  const options = { threads: 1, shardSize: 1, language: 'de' };
  const body = 'Regenjacke jagen Jade Januar Jahr Japan';
  const pages = site().map(({ url, title }) => ({ url, title, body }));
  const { indexer, build } = await open(pages, options);
  await build();
  // The first and the last reach no other page.
  for (const text of ['Ölkanne Kanne', 'Jacke', 'Jacke Regen', 'Regen Kanne', 'Regen Teekanne Kanne']) {
    pages[3].body = text;
    await replace(indexer, pages[3]);
    expect((await build()).files).toEqual(digest(await buildFiles(pages, options)));
  }
});

test('an edit to a term that its spelling’s shard only points to reaches the digests of that spelling', async () => {
  const options = { threads: 1, shardSize: 1 };
  const body = `${'running '.repeat(30)} rung runic runnel runner runnable`;
  const pages = site().map(({ url, title }, i) => ({ url, title, body: i === 3 ? 'otter' : body }));
  const { indexer, build } = await open(pages, options);
  await build();
  pages[3].body = 'running';
  await replace(indexer, pages[3]);
  expect((await build()).files).toEqual(digest(await buildFiles(pages, options)));
});

test('a site too large to remember gives the same bytes, and is indexed whole each time', async () => {
  const pages = site().slice(0, 12);
  const files = digest(await buildFiles(pages, OPTIONS));
  const { use } = BuildMemory.prototype;
  const asHuge = vi.spyOn(BuildMemory.prototype, 'use').mockImplementation(function (languages, build) {
    return use.call(
      this,
      languages.map(([language]) => [language, [{ size: 1e9 }]]),
      build,
    );
  });
  onTestFinished(() => asHuge.mockRestore());
  const { build } = await open(pages, OPTIONS);
  const first = await build();
  expect([first.files, first.indexed, await build()]).toEqual([files, 12, first]);

  // Its workers are replaced half-way.
  asHuge.mockClear();
  const threaded = await buildFiles(site(), { ...OPTIONS, threads: 2 });
  expect(asHuge).toHaveBeenCalled();
  asHuge.mockRestore();
  expect(digest(threaded)).toEqual(digest(await buildFiles(site(), OPTIONS)));
});

test('transformText is asked at every build', async () => {
  let word = 'otter';
  const options = { transformText: (text) => `${text} ${word}` };
  const pages = site().slice(0, 1);
  const { build } = await open(pages, options);
  await build();
  const before = await build();
  word = 'heron';
  const { files } = await build();
  expect(files).not.toEqual(before.files);
  expect(files).toEqual(digest(await buildFiles(pages, options)));
});
