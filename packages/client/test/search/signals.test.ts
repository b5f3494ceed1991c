import { describe, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { buildFiles, filler, searchFiles, searchOf } from '../../../../test/support/search.js';
import { createIndexer } from '../../../indexer/src/index.js';

/** `{ name: [title, body] }` as built pages at `/name/`. */
const pagesOf = (pages) =>
  Object.entries(pages).map(([name, [title, body]]) => ({ url: `/${name}/`, html: html(title, body) }));
const siteOf = async (pages, options = {}) => searchFiles(await buildFiles(pagesOf(pages), options));

/** Text that no other seed gives, long enough to be told from a copy and from a stub. */
function prose(seed, words = 120) {
  let state = seed;
  const letter = () => {
    state = (state * 48_271) % 2_147_483_647;
    return 'bcdfgjkqvwxz'[state % 12];
  };
  return Array.from({ length: words }, () => Array.from({ length: 6 }, letter).join('')).join(' ');
}
const says = (seed, text) => `<p>${text} ${prose(seed)}.</p>`;
const reasons = ({ explanation }) =>
  [...explanation.parts, ...explanation.factors].map(({ reason }) => reason);

describe('links', () => {
  const pages = {
    a: ['Lutra', `${says(1, 'River mammals')}<h2 id="dens">Homes</h2>${says(2, 'Dug in banks')}`],
    b: [
      'Notes',
      says(
        3,
        'See the <a href="../a/">otter guide</a>, and its <a href="/a/#dens">holts</a>, or <a href="/c/">click here</a>',
      ),
    ],
    c: ['Other', says(4, 'Herons')],
  };

  test('lend their words to the page and the section that they lead to', async () => {
    const search = await siteOf(pages);
    const { hits } = await search.query('otter guide', { explain: true });
    expect(hits.map(({ href }) => href)).toEqual(['/a/', '/b/']);
    expect(reasons(hits[0])).toEqual(
      expect.arrayContaining(['otter (otter in link text)', 'pages link to it']),
    );
    expect((await search.query('holts')).hits[0]).toMatchObject({
      href: '/a/#dens',
      excerpt: expect.stringMatching(/^Homes · Dug/),
    });
    expect(await search.order('otter', { signals: { linkText: false } })).toEqual(['b']);
  });

  test('that only point say nothing, and operators go by a page’s own words', async () => {
    const search = await siteOf(pages);
    expect(await search.order('click here')).toEqual(['b']);
    expect(await search.order('"otter guide"')).toEqual(['b']);
    expect(await search.order('mammals -otter')).toEqual(['a']);
  });

  test('are found under the base that the site is served at', async () => {
    const search = await siteOf({ ...pages, b: ['Notes', says(3, 'See <a href="/zoo/a">otters</a>')] });
    expect((await search.order('otters'))[0]).toBe('a');
  });

  test.each([
    ['navigation', '<nav><a href="/a/">secret</a></nav>', {}],
    ['excluded text', '<p data-search-ignore><a href="/a/">secret</a></p>', {}],
    ['an opted-out page', '<p><a href="/a/">secret</a></p>', { data: { search: false } }],
    ['text that a hook hides', '<p>Hide: <a href="/a/">secret</a></p>', {}],
  ])('in %s lend nothing', async (kind, link, details) => {
    const [target, source] = pagesOf({ a: pages.a, b: ['Notes', link + says(3, 'Text')] });
    const options = kind.includes('hook') ? { transformText: (text) => text.replace(/^Hide:.*/, '') } : {};
    const search = await searchFiles(await buildFiles([target, { ...source, ...details }], options));
    expect(await search.order('secret', { typos: 0 })).toEqual([]);
  });

  test.each([
    '<main>TEXT</main><nav><a href="/b/"><i class="arrow"></i></a></nav>',
    '<main>TEXT</main><div><a href="/b/"><svg></svg></a></div>',
    '<main>TEXT<nav><a href="/b/"><i class="arrow"></i></a></nav></main>',
    '<header><a href="/b/"><img src="logo.png" alt=""></a></header>TEXT',
  ])('without text cast no vote from navigation: %s', async (frame) => {
    const targets = pagesOf({ a: ['One', says(1, 'otter')], b: ['Two', says(2, 'otter')] });
    const orderWith = async (body) => {
      const source = {
        url: '/x/',
        html: `<html lang="en">${body.replace('TEXT', `<h1>X</h1>${says(3, 'Text')}`)}`,
      };
      return (await searchFiles(await buildFiles([...targets, source]))).order('otter');
    };
    expect(await orderWith('<main>TEXT<a href="/b/"><img src="b.png" alt=""></a></main>')).toEqual([
      'b',
      'a',
    ]);
    expect(await orderWith(frame)).toEqual(['a', 'b']);
  });

  test('from many pages count for more than many from one', async () => {
    const link = (to) => `<a href="/${to}/">here</a> `;
    const search = await siteOf({
      a: ['One', says(1, 'otter')],
      b: ['Two', says(2, 'otter')],
      x: ['X', says(3, `See ${link('a').repeat(50)} and ${link('b')}`)],
      y: ['Y', says(4, `See ${link('b')}`)],
    });
    expect(await search.order('otter')).toEqual(['b', 'a']);
    expect(await search.order('otter', { signals: { popularity: false } })).toEqual(['a', 'b']);
  });
});

describe('sections', () => {
  test('a heading that says the query beats a title that has one of its words', async () => {
    const search = await siteOf({
      a: ['Dark chocolate', says(1, 'A mode of eating dark things')],
      b: ['Settings', `${says(2, 'Intro')}<h2 id="dark">Dark mode</h2>${says(3, 'Switch it on')}`],
    });
    expect((await search.query('dark mode')).hits.map(({ href }) => href)).toEqual(['/b/#dark', '/a/']);
  });

  test.each([
    '<h3 id="add"><code>addItem(item, count)</code></h3><p>Puts it in.</p>',
    '<dl><dt id="add"><code>addItem</code>(item)</dt><dd>Puts it in.</dd></dl>',
    '<section id="add"><h4>cart.addItem(item: Item, count?: number): void</h4><p>Puts it in.</p></section>',
  ])('the first is where the answer is: %s', async (definition) => {
    const methods = '<h2 id="methods">Methods</h2><p>Call addItem, then addItem again, and add an item.</p>';
    for (const between of ['', `<p>${filler(900)}</p>`]) {
      const search = await siteOf({ a: ['Cart', `<p>A cart.</p>${methods}${between}${definition}`] });
      const [hit] = (await search.query('addItem')).hits;
      expect(hit.href).toBe('/a/#add');
      expect(hit.sections[0]).toMatchObject({
        url: '/a/#add',
        parent: 'Methods',
        excerpt: expect.stringContaining('Puts it in.'),
      });
      expect((await search.query('cart')).hits[0].href).toBe('/a/');
    }
  });
});

test('a question’s strong page competes with weak ones that have every word, unless operators ask for them', async () => {
  const weak = Array.from({ length: 12 }, (_, i) => [
    `p${i}`,
    `How do I ${filler(80)} install ${filler(80)} rust`,
  ]);
  const search = await searchOf({
    ...Object.fromEntries(weak),
    guide: { title: 'Install Rust', body: 'Run it' },
    far: 'rust',
  });
  const { hits } = await search.query('how do I install rust', { limit: 20 });
  expect(hits[0]).toMatchObject({ url: '/guide/', partial: true });
  expect(hits).toHaveLength(13);
  expect(await search.order('"how" install rust')).not.toContain('guide');
  expect(await search.order('how do I install rust', { signals: { questions: false } })).not.toContain(
    'guide',
  );
});

describe('copies', () => {
  const install = (extra = '') => ['Install', says(1, `otter otter ${extra}`)];
  const other = ['Other', says(2, 'otter')];

  test('fall behind the other matches, and none is dropped', async () => {
    const search = await siteOf({
      install: install(),
      other,
      'print/install': ['Install (print)', says(1, 'otter otter and more')],
    });
    const { hits } = await search.query('otter', { explain: true });
    expect(hits.map(({ url }) => url)).toEqual(['/install/', '/other/', '/print/install/']);
    expect(hits[2].score).toBeLessThan(hits[1].score);
    expect(reasons(hits[2])).toContain('a copy of an earlier hit');
    expect((await search.order('otter', { signals: { copies: false, minorPages: false } })).at(-1)).toBe(
      'other',
    );
  });

  test('give way to the version being read, else the newest, else the one that matches', async () => {
    const search = await siteOf({
      other,
      'v10/install': install('a longer one'),
      'v2/install': install('badger'),
      'v9/install': install(),
    });
    expect((await search.order('otter')).slice(0, 2)).toEqual(['v10/install', 'other']);
    expect((await search.order('otter', { from: 'https://site.test/v9/faq/' })).slice(0, 2)).toEqual([
      'v9/install',
      'other',
    ]);
    expect((await search.order('otter badger'))[0]).toBe('v2/install');
  });

  test('are not pages from one template, nor those of another year', async () => {
    const search = await siteOf({
      '2023/report': ['Report', says(3, 'otter otter')],
      '2024/report': ['Report', says(4, 'otter otter')],
      blue: ['Blue mug', says(1, 'otter otter')],
      red: ['Red mug', says(1, 'otter otter')],
      other,
    });
    expect((await search.order('otter')).at(-1)).toBe('other');
  });
});

test('stubs and release notes yield to the page that explains, unless the query asks for them', async () => {
  const search = await siteOf({
    changelog: ['Changelog', `<h2>2.1</h2>${says(1, 'Widgets now spin. Widgets and more widgets')}`],
    guide: ['Guide', says(2, 'Widgets spin')],
    moved: ['Moved', '<p>This page on widgets is now <a href="/guide/">here</a>.</p>'],
    pointer: ['Log', says(3, 'See the changelog, the changelog')],
  });
  expect((await search.order('widgets'))[0]).toBe('guide');
  expect((await search.order('widgets', { signals: { minorPages: false } })).at(-1)).toBe('guide');
  const [asked] = (await search.query('changelog', { explain: true })).hits;
  expect([asked.url, asked.explanation.factors]).toEqual(['/changelog/', []]);
});

test('a print page of the whole site yields, and a page that only sounds like release notes does not', async () => {
  const [one, two] = [says(1, 'otter otter'), says(2, 'otter')];
  const search = await siteOf({
    'changes-ahead': ['Acme releases a toy', two],
    one: ['One', one],
    print: ['Book', one + two],
  });
  const { hits } = await search.query('otter', { explain: true });
  expect(hits.map(({ url, explanation }) => [url, explanation.factors.map(({ reason }) => reason)])).toEqual([
    ['/one/', []],
    ['/changes-ahead/', []],
    ['/print/', ['a print page']],
  ]);
});

test('abbreviations that the site spells out find either form, and so do a URL’s words', async () => {
  const search = await siteOf({
    glossary: ['Glossary', says(1, 'A content delivery network (CDN) and TTL (time to live)')],
    'guides/edge-caching': ['Content Delivery Networks', says(2, 'Use one')],
    expiry: ['Set a TTL', says(3, 'Choose')],
  });
  expect((await search.order('cdn'))[0]).toBe('guides/edge-caching');
  expect(await search.found('time to live')).toEqual(['expiry', 'glossary']);
  expect(await search.order('cdn', { signals: { abbreviations: false } })).toEqual(['glossary']);
  expect(await search.order('edge caching')).toEqual(['guides/edge-caching']);
  expect(await search.order('edge caching', { signals: { pagePath: false } })).toEqual([]);
});

describe('pins', () => {
  const pages = { a: { title: 'Pricing' }, b: { body: 'Plans', tags: ['x'] }, c: 'pricing at last' };

  test('come first for their query, in their order, and obey filters', async () => {
    const search = await searchOf(pages, { pins: { Pricing: ['/c', '/b/'] } });
    const { hits, total } = await search.query('pricing?', { explain: true });
    expect([hits.map(({ url }) => url), total]).toEqual([['/c/', '/b/', '/a/'], 3]);
    expect(hits.map(({ score }) => score)).toEqual(hits.map(({ score }) => score).sort((a, b) => b - a));
    expect(reasons(hits[1])).toEqual(['pinned to this query']);
    expect(await search.order('pricing', { offset: 1, limit: 1 })).toEqual(['b']);
    expect(await search.order('pricing', { filters: { tags: 'x' } })).toEqual(['b']);
    expect(await search.order('pricing -last')).toEqual(['a']);
    expect(await search.order('pricing', { signals: { pins: false } })).toEqual(['a', 'c']);
  });

  test('show a page once when two spellings of the query pin it', async () => {
    const search = await searchOf(pages, { pins: { Pricing: '/b/', 'pricing?': ['/b/', '/c/'] } });
    expect(await search.order('pricing')).toEqual(['b', 'c', 'a']);
  });

  test('warn of a page that does not exist', async () => {
    const indexer = createIndexer({ pins: { help: '/gone/' } });
    await indexer.addRecords([{ url: '/a/', title: 'A' }]);
    const { report } = await indexer.build();
    await indexer.close();
    expect(report.warnings).toEqual([
      { file: 'options', cause: expect.stringMatching(/"help".*"\/gone\/"/) },
    ]);
  });
});

test('a site’s signals are the default, a query may override them, and a misspelt one is refused', async () => {
  const search = await searchOf({ otter: 'text' }, { signals: { pagePath: false } });
  expect(await search.order('otter')).toEqual([]);
  expect(await search.order('otter', { signals: { pagePath: true } })).toEqual(['otter']);
  await expect(search.query('otter', { signals: { links: false } })).rejects.toThrow(/"links".*linkText/);
});

test.each([
  [
    'prefers prose to code',
    `<pre>otter = new Otter({ otter: 1 });</pre><p>${filler(40)}. An otter swims. ${filler(40)}.</p>`,
    /^An otter swims\./,
  ],
  [
    'begins at a sentence that fits',
    `<p>${filler(40)}. So ${filler(14)} otter ${filler(40)}.</p>`,
    /^So river/,
  ],
  ['does not repeat the title', '<p>Guide — all about the otter.</p>', /^all about the otter\.$/],
  [
    'marks where cells and items end',
    '<table><tr><td>otter<td>mammal</table><ul><li>swims<li>dives</ul>',
    /^otter · mammal · swims · dives$/,
  ],
])('an excerpt %s', async (_, body, expected) => {
  const search = await siteOf({ a: ['Guide', body] });
  expect((await search.query('otter')).hits[0].excerpt).toMatch(expected);
});
