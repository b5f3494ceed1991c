import { describe, expect, it } from 'vitest';
import { readHtml } from '../../src/sources/html/index.js';
import { documentOf, readMain, readPage, readSite, siteOf } from './support.js';

const withHead = (head, options = {}) =>
  readPage(documentOf('<main><h1>Title</h1>Text</main>', head), options);
const meta = (name, content) =>
  `<meta ${name.includes(':') ? 'property' : 'name'}="${name}" content="${content}">`;
const linkedData = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;
const MARCH_5 = Date.UTC(2024, 2, 5);

it('gives a plain page no details', () => {
  expect(readPage('<title>T</title>x')).toStrictEqual({ url: '/a/', title: 'T', content: [{ text: 'x' }] });
});

it.each([
  [meta('og:description', 'B') + meta('Description', ' A &amp;\n\u001bb '), { description: 'A & b' }],
  [meta('description', '') + meta('og:description', 'B'), { description: 'B' }],
  [meta('keywords', 'a, b c,,a'), { tags: ['a', 'b c'] }],
  [meta('article:tag', 'a') + meta('article:tag', 'b') + meta('keywords', 'seo'), { tags: ['a', 'b'] }],
  [
    meta('article:modified_time', '2025-01-01') + meta('article:published_time', '2024-03-05T00:00Z'),
    { date: MARCH_5 },
  ],
  [meta('date', 'soon') + meta('DC.date', '5 March 2024'), { date: MARCH_5 }],
  [
    `${linkedData({ '@graph': [null, { datePublished: '2024-03-05' }] })}<script type="application/ld+json">{</script>`,
    { date: MARCH_5 },
  ],
  [meta('og:image', 'https://example.org/a.png'), { image: 'https://example.org/a.png' }],
  [meta('og:image', '../img/a b.png'), { image: '/img/a%20b.png' }],
  [`<base href="/x/">${meta('twitter:image', 'a.png')}`, { image: '/x/a.png' }],
  [meta('search-boost', '2.5'), { boost: 2.5 }],
])('reads %s', (head, expected) => expect(withHead(head)).toMatchObject(expected));

it('warns of a date that it cannot use', () => {
  const warnings = [];
  const html = documentOf('Text', meta('date', '01/02/2024'));
  const { draft } = readHtml(html, {
    url: '/',
    file: 'a.html',
    options: {},
    warn: (problem) => warnings.push(problem),
  });
  expect(draft.details.date).toBeUndefined();
  expect(warnings).toEqual([{ file: 'a.html', cause: expect.stringContaining('"01/02/2024" is ambiguous') }]);
});

it('refuses a boost that is not a number', () => {
  expect(() => withHead(meta('search-boost', '-1'))).toThrow(
    'site/a/:1: the search-boost meta tag must be a number',
  );
});

it.each([
  ['<html lang="pt-BR">', 'pt-BR'],
  ['<html xml:lang="de">', 'de'],
  ['<meta http-equiv="content-language" content="fr, en">', 'fr'],
  [meta('og:locale', 'nl_NL'), 'nl-NL'],
  ['<html lang=""><p lang="fr">', undefined],
])('takes the language of %s', (html, language) => expect(readPage(`${html}Text`).language).toBe(language));

describe('from the content', () => {
  it("takes the article's tags, date and first picture", () => {
    const page = readPage(
      documentOf(`<aside><a rel="tag" href="/t">cloud</a><time datetime="2020-01-01"></time></aside>
      <main><article><img src="avatar.png"><h1>Title</h1><time datetime="2024-03-05">Tuesday</time>
      <img src="i.png" width="16"><img src="data:image/gif,x"><img src="otter.jpg">
      <footer><a rel="category tag" href="/t">#rivers</a></footer></article>
      <article><a rel="tag" href="/t">other</a></article></main>`),
    );
    expect(page).toMatchObject({ tags: ['rivers'], date: MARCH_5, image: '/a/otter.jpg' });
  });

  it('takes a tag once, however the page spells it', () => {
    const body =
      '<main><h1>Title</h1><a rel="tag" href="/t">rivers</a> <a rel="tag" href="/u">fish</a></main>';
    expect(readPage(documentOf(body, meta('article:tag', 'Rivers'))).tags).toEqual(['Rivers', 'fish']);
  });

  it('takes nothing from the posts that a page lists', () => {
    const post =
      '<article><h2>Post</h2><time datetime="2024-03-05"></time><a rel="tag" href="/t">a</a></article>';
    expect(Object.keys(readMain(post + post))).toEqual(['url', 'language', 'title', 'content']);
  });
});

describe('an image', () => {
  const image = meta('og:image', '/docs/a.png');

  it.each([
    ['the base option', image, { base: 'https://example.org/docs/' }],
    ['a canonical link', `${image}<link rel="canonical" href="https://example.org/docs/a/">`, {}],
    ['the search script', `${image}<script src="/docs/sitesift/site-search.js"></script>`, {}],
  ])("is relative to the site's base, known from %s", (_, head, options) => {
    expect(withHead(head, options).image).toBe('/a.png');
  });

  it('is never a script', () => {
    expect(withHead(meta('og:image', 'javascript:alert(1)')).image).toBeUndefined();
  });
});

it.each([
  '<nav aria-label="Breadcrumb"><ol><li><a href="/">Home</a><li><a href="/d">Docs</a><li>Rivers<li>Title</ol></nav>',
  '<div class="breadcrumbs">You are here: <a href="/d">Docs</a> » <a href="/r">Rivers</a> » Title</div>',
  linkedData({
    '@type': 'BreadcrumbList',
    itemListElement: [{ name: 'Docs' }, { item: { name: 'Rivers' } }],
  }),
])('reads the breadcrumb %s', (trail) => {
  expect(readPage(documentOf(`<main>${trail}<h1>Title</h1>Text</main>`))).toMatchObject({
    breadcrumb: ['Docs', 'Rivers'],
    content: [{ text: 'Text' }],
  });
});

it('drops the description, image and keywords that a whole site shares, but for its home page', () => {
  const page = (name) =>
    documentOf(
      `<h1>The ${name}</h1>`,
      meta('description', 'Acme') +
        meta('og:image', '/card.png') +
        meta('keywords', `acme, ${name}, ${name}-care`),
      name,
    );
  const { pages } = readSite({ ...siteOf(page), '/': page('home') });
  expect(pages['/otter/']).toEqual({
    url: '/otter/',
    language: 'en',
    title: 'The otter',
    content: [],
    tags: ['otter-care'],
  });
  expect(pages['/']).toMatchObject({ description: 'Acme', image: '/card.png' });
});

it("hands the survey the content's abbreviations", () => {
  const body = `<nav><abbr title="navigation only">NO</abbr></nav>
    <main>The <abbr title="write-ahead log">WAL</abbr>, <abbr title="2024-03-05">today</abbr></main>`;
  expect(readSite({ '/a/': documentOf(body) }).standings['/a/'].abbreviations).toEqual([
    ['WAL', 'write ahead log'],
  ]);
});
