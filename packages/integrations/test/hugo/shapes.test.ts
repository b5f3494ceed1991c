import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { outline, output, reader, readFiles } from './site.js';

const [title, content, url] = ['Tea & toast', 'Warm the pot.', '/posts/tea/'];
const HASH = '0123456789abcdef'.repeat(2);
const entry = { permalink: url, title, content };

describe('recognises the JSON of', () => {
  test.each([
    [
      'PaperMod',
      'index.json',
      [{ title, content, summary: '<p>Warm the</p>', permalink: `https://example.org${url}` }],
      {},
    ],
    [
      'Blowfish',
      'index.json',
      [
        {
          ...entry,
          summary: 'A ritual',
          section: 'Posts',
          date: '5 mars 2024',
          externalUrl: null,
          type: 'posts',
        },
      ],
      { description: 'A ritual', date: Date.UTC(2024, 2, 5), filters: [['collection', ['Posts']]] },
    ],
    [
      'Docsy',
      `offline-search-index.${HASH}.json`,
      [
        {
          ref: url,
          title,
          body: content,
          description: '',
          excerpt: 'Warm…',
          tags: null,
          categories: ['Drinks'],
        },
      ],
      { fields: [['keywords', 'Drinks']] },
    ],
    [
      'LoveIt',
      'index.json',
      [
        {
          objectID: `${url}:0:0`,
          uri: url,
          title,
          content,
          tags: ['hot'],
          categories: null,
          date: '0001-01-01',
        },
      ],
      { tags: ['hot'] },
    ],
    [
      'Relearn',
      'searchindex.en.js',
      `var relearn_searchindex = ${JSON.stringify([{ uri: `${url}index.html`, title, content, tags: [], breadcrumb: 'Home > Posts' }])};\n`,
      { breadcrumb: ['Home', 'Posts'], language: 'en' },
    ],
    [
      'Stack',
      'search/index.json',
      [{ ...entry, date: '2024-03-05T00:00:00Z', image: '/posts/tea/pot.jpg' }],
      { date: Date.UTC(2024, 2, 5), image: '/posts/tea/pot.jpg' },
    ],
    ['Hextra', 'fr.search-data.min.json', { [url]: { title, data: { '': content } } }, { language: 'fr' }],
    [
      'a tutorial',
      'js/pages.json',
      [
        {
          href: url,
          title,
          content,
          tag: 'hot, wet',
          description: 'A ritual',
          keywords: ['brew'],
          cover: { image: 'pot.jpg' },
        },
      ],
      {
        tags: ['hot', 'wet'],
        description: 'A ritual',
        fields: [['keywords', 'brew']],
        image: '/posts/tea/pot.jpg',
      },
    ],
    [
      'a template with capitals',
      'INDEX.JSON',
      { Pages: [{ RelPermalink: url, Title: title, Plain: content }] },
      {},
    ],
  ])('%s', async (_name, path, json, more) => {
    const { pages, warnings } = await readFiles({
      [path]: json,
      'manifest.json': { name: 'Site', icons: [{ src: '/icon.png' }] },
      'data/broken.json': '{',
    });
    expect(pages).toEqual([{ url, title, content: [{ text: content }], ...more }]);
    expect(warnings.map(({ cause }) => cause)).toEqual([expect.stringContaining('no built page for 1')]);
  });
});

test("joins LoveIt's entries for one page", async () => {
  const parts = ['First.', 'Second.'].map((content, i) => ({
    objectID: `${url}:${i}:0`,
    uri: url,
    title,
    content,
  }));
  expect((await readFiles({ 'index.json': parts })).pages.map(outline)).toEqual([['First.', 'Second.']]);
});

test("keeps Hextra's sections, and those that URLs name", async () => {
  const sections = ['Intro.', '#crème C# milk', 'Last.'];
  const hextra = { [url]: { title, data: { '': 'Intro.', 'crème#C# milk': 'Last.' } } };
  expect((await readFiles({ 'en.search-data.json': hextra })).pages.map(outline)).toEqual([sections]);
  const { pages } = await readFiles({
    'index.json': [
      { url: `${url}#cr%C3%A8me`, title: 'C# milk', content: 'Last.' },
      { url, title, content: 'Intro.' },
    ],
  });
  expect(pages.map((page) => [page.title, outline(page)])).toEqual([[title, sections]]);
});

test('a page that is only a link leads to its external URL', async () => {
  const link = { permalink: '', title: 'Away', content: '', externalUrl: 'https://example.net/a' };
  expect((await readFiles({ 'index.json': [entry, link] })).urls).toEqual([url, 'https://example.net/a']);
});

test('reads the newest of a fingerprinted file, and prefers our own JSON to a theme’s', async () => {
  const [fresh, stale] = [`search.${HASH}.json`, `search.${HASH.replace('0', 'f')}.json`];
  const dir = output({ [fresh]: [entry], [stale]: [{ ...entry, permalink: '/gone/' }] });
  utimesSync(join(dir, stale), 1, 1);
  expect((await reader(dir)()).urls).toEqual([url]);
  const ours = { baseURL: '/', pages: [{ url: '/ours/', title, content }] };
  const files = {
    'index.json': [entry],
    'sitesift.json': ours,
    'fr/sitesift.json': { baseURL: '/', pages: [] },
  };
  expect((await readFiles(files)).urls).toEqual(['/ours/']);
});

test('a page that two files list is read once, from the fuller', async () => {
  const { pages } = await readFiles({
    'index.json': [{ ...entry, content: 'Warm' }],
    'posts/index.json': [entry],
  });
  expect(pages.map(outline)).toEqual([[content]]);
});

test('each language has its file, and the built page has the last word', async () => {
  const { pages, hits } = await readFiles({
    'pt-br/index.json': [{ ...entry, permalink: '/pt-br/cha/' }],
    'fr/index.json': [{ ...entry, permalink: '/fr/the/' }],
    'fr/the/index.html': html(title, content, { lang: 'de' }),
  });
  expect(pages.map(({ language }) => language)).toEqual(['pt-br']);
  expect((await hits()).map(({ language }) => language).sort()).toEqual(['de', 'pt']);
});

test('takes a mapping for any other shape', async () => {
  const fields = {
    url: 'loc',
    title: 'head.name',
    body: ['lead', 'words'],
    by: { from: 'who', filter: true },
  };
  const record = { loc: url, head: { name: title }, lead: 'It&rsquo;s easy.', words: [content], who: 'Ed' };
  const { pages } = await readFiles(
    { 'api/all.json': [record] },
    { json: ['api/all.json'], options: { fields } },
  );
  expect(pages).toMatchObject([{ url, title, filters: [['by', ['Ed']]] }]);
  expect(outline(pages[0])).toEqual(['It’s easy.', content]);
});

test('drafts that were not built, and pages that opt out or are excluded, are left out', async () => {
  const at = (name, more = {}) => ({ ...entry, permalink: `/${name}/`, ...more });
  const { urls, skipped } = await readFiles(
    {
      'index.json': [
        at('draft', { draft: true }),
        at('shown', { draft: true }),
        at('off', { search: false }),
        at('tags/a'),
      ],
      'shown/index.html': html(title, content),
    },
    { options: { exclude: ['tags/**'] } },
  );
  expect(urls).toEqual(['/shown/']);
  expect(skipped.map(({ reason }) => reason)).toEqual(['draft', 'opted-out']);
});
