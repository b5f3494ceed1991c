import { expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import {
  buildFiles,
  filler,
  marked,
  recordsOf,
  searchFiles,
  searchOf,
} from '../../../../test/support/search.js';

const pageOf = async (body) => searchFiles(await buildFiles([{ url: '/a/', html: html('Guide', body) }]));

test('a hit arrives whole, as plain text with ranges', async () => {
  const record = {
    title: '<b>Otters</b> & co',
    body: 'An otter <script>',
    description: 'Short',
    tags: ['x'],
    date: '2024-03-05',
    image: '/i.png',
    sku: 7,
  };
  const search = await searchOf({ a: record }, { fields: { sku: { search: false } }, base: '/docs' });
  expect((await search.query('otter')).hits).toEqual([
    {
      url: '/docs/a/',
      href: '/docs/a/',
      title: '<b>Otters</b> & co',
      titleRanges: [[3, 9]],
      excerpt: 'An otter <script>',
      excerptRanges: [[3, 8]],
      score: expect.any(Number),
      sections: [],
      language: 'en',
      tags: ['x'],
      breadcrumb: [],
      description: 'Short',
      date: '2024-03-05T00:00:00.000Z',
      image: '/docs/i.png',
      meta: { sku: 7 },
      partial: false,
    },
  ]);
});

test('the excerpt is cut around the best passage, from one small file of a long page', async () => {
  const search = await pageOf(
    `<p>dark ${filler(3000)} mode ${filler(3000)}. Turn on dark mode here. ${filler(3000)}</p>`,
  );
  const [{ excerpt, excerptRanges }] = (await search.query('dark mode', { excerptLength: 60 })).hits;
  expect(excerpt).toMatch(/^Turn on dark mode here\. river[a-z ]+…$/);
  expect(marked(excerpt, excerptRanges)).toEqual(['dark', 'mode']);
  expect(search.requests.filter((name) => name.includes('text'))).toHaveLength(1);
});

test('a phrase’s excerpt has its words in their order', async () => {
  const search = await pageOf(`<p>mode dark. ${filler(60)}. Use dark mode</p>`);
  expect((await search.query('"dark mode"')).hits[0].excerpt).toBe('Use dark mode');
});

test('a hit on the title alone shows the description', async () => {
  const search = await searchOf({ a: { title: 'Otter', description: 'In short', body: 'At length' } });
  expect((await search.query('otter')).hits[0].excerpt).toBe('In short');
});

test('sections come best first, from anywhere in the page, with encoded anchors', async () => {
  const section = (id, title, text) => `<h2 id="${id}">${title}</h2><p>${filler(900)} ${text}</p>`;
  const search = await pageOf(
    section('one', 'Feeding otters', '') + section('two', 'Other', 'heron') + section('ü 100%', 'Otter', ''),
  );
  const sectionsOf = async (query) => (await search.query(query)).hits[0].sections;
  expect(await sectionsOf('otter')).toMatchObject([
    { url: '/a/#%C3%BC%20100%25', title: 'Otter', titleRanges: [[0, 5]] },
    { url: '/a/#one', title: 'Feeding otters', titleRanges: [[8, 14]] },
  ]);
  expect(await sectionsOf('heron')).toMatchObject([{ url: '/a/#two', title: 'Other', titleRanges: [] }]);
});

test('links follow the bundle’s address, the base and trailingSlash', async () => {
  const urlOf = async (build, open) =>
    (await (await searchFiles(await buildFiles(recordsOf({ a: 'otter' }), build), open)).query('otter'))
      .hits[0].url;
  expect(await urlOf({}, {})).toBe('/a/');
  expect(await urlOf({ base: 'docs/', trailingSlash: false }, {})).toBe('/docs/a');
  expect(await urlOf({ base: '/docs/' }, { base: 'https://other.test/v2' })).toBe('https://other.test/v2/a/');
});

test('an aborted query rejects with the reason, and the next one works', async () => {
  const search = await searchOf({ a: 'otter' });
  const controller = new AbortController();
  const pending = search.query('otter', { signal: controller.signal });
  controller.abort();
  await expect(pending).rejects.toMatchObject({ name: 'AbortError' });
  await expect(search.jump('o', { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect(search.requests.join()).not.toContain('text');
  expect(await search.order('otter')).toEqual(['a']);
});

test('the cache keeps recent files and drops old ones', async () => {
  const pages = Object.fromEntries(
    Array.from({ length: 9 }, (_, i) => [`p${i}`, { title: `otter${i}`, blob: 'x'.repeat(1e6) }]),
  );
  const search = await searchOf(pages, { fields: { blob: { search: false } } });
  const requestsFor = async (query) => {
    search.requests.length = 0;
    await search.query(query);
    return search.requests.filter((name) => name.includes('text')).length;
  };
  for (let i = 0; i < 9; i++) await requestsFor(`otter${i}`);
  expect([await requestsFor('otter8'), await requestsFor('otter0')]).toEqual([0, 1]);
});

test.each([1, 6000])(
  'suggest completes the last word, the most useful first (shards of %i)',
  async (shardSize) => {
    const search = await searchOf(
      {
        a: { title: 'Configuration', body: 'os.path' },
        b: 'confirm the email',
        c: 'confirm it',
        d: 'conflict in git',
      },
      { shardSize },
    );
    expect(await search.suggest('Conf')).toEqual(['Configuration', 'Confirm', 'Conflict']);
    expect(await search.suggest('os.pa')).toEqual(['os.path']);
    expect([await search.suggest('conf '), await search.suggest('zzz')]).toEqual([[], []]);
    if (shardSize > 1) expect(await search.suggest('git conf', { limit: 1 })).toEqual(['git conflict']);
  },
);

test('a term defined in a sentence shows once in the excerpt, and still ranks as a term', async () => {
  const search = await searchFiles(
    await buildFiles([
      { url: '/a/', html: html('A', '<p>A holt is near. The holt is dry.</p>') },
      {
        url: '/b/',
        html: html('B', '<p>A <dfn>holt</dfn> is a <dfn>den</dfn>.</p><dl><dt>ex<dd>exits</dl>'),
      },
    ]),
  );
  const { hits } = await search.query('holt');
  expect([hits[0].url, hits[0].excerpt]).toEqual(['/b/', 'A holt is a den. ex · exits']);
});

test("a defined term's excerpt has its sentence, wherever a block ends", async () => {
  const pages = Array.from({ length: 30 }, (_, i) => ({
    url: `/p${i}/`,
    html: html('P', `<p>${filler(300 + i * 8)}</p><p>A <dfn>holt</dfn> is ${filler(90)}</p>`),
  }));
  const { hits } = await (await searchFiles(await buildFiles(pages))).query('holt', { limit: 30 });
  expect(hits.map(({ excerpt, excerptRanges }) => marked(excerpt, excerptRanges))).toEqual(
    Array(30).fill(['holt']),
  );
});

test('jump matches titles by their letters, preferring the starts of words', async () => {
  const titles = { a: 'Budget standards', b: 'Getting Started', c: 'Élan vital', d: 'Other' };
  const search = await searchOf(
    Object.fromEntries(Object.entries(titles).map(([name, title]) => [name, { title }])),
  );
  const jump = async (text) =>
    (await search.jump(text)).map(({ url, title, titleRanges }) => [url, ...marked(title, titleRanges)]);
  expect(await jump('gtstd')).toEqual([
    ['/b/', 'G', 't', 'St', 'd'],
    ['/a/', 'g', 't', 'st', 'd'],
  ]);
  expect([await jump('el v'), await jump('zz')]).toEqual([[['/c/', 'Él', 'v']], []]);
});

test('jump keeps to its filters, before its limit', async () => {
  const search = await searchOf({
    a: { title: 'Go', tags: ['old'] },
    b: { title: 'Get out', tags: ['new'] },
    c: { title: 'Gone' },
  });
  const jump = async (filters) => (await search.jump('go', { filters, limit: 1 })).map(({ url }) => url);
  expect([await jump({}), await jump({ tags: 'new' }), await jump({ tags: 'none' })]).toEqual([
    ['/a/'],
    ['/b/'],
    [],
  ]);
});

test('existing tells which URLs are still pages', async () => {
  const search = await searchOf({ a: 'x', b: { lang: 'de' } });
  expect(await search.existing(['/a/#top', '/b/', '/gone/'])).toEqual(['/a/#top', '/b/']);
});
