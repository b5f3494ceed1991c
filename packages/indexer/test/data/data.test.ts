import { describe, expect, test } from 'vitest';
import { applyPatch, readData } from '../../src/sources/data/index.js';

function read(data, fields = undefined, drafts = false) {
  const warnings = [];
  const warn = ({ file, cause }) => warnings.push(`${file}: ${cause}`);
  return { patch: readData(data, { file: 'a.md', fields, drafts, warn }), warnings };
}
const patchOf = (...input) => {
  const { patch, warnings } = read(...input);
  expect(warnings).toEqual([]);
  return patch;
};

describe('with no options', () => {
  test('the usual keys fill the built-in fields, in any case', () => {
    const data = {
      Title: ' Cafe\u0301\x1b[31m\x07 notes ',
      SUMMARY: 'Short',
      tags: ['a'],
      pub_date: '2024-03-25',
      heroImage: { src: '/a.png', alt: 'A' },
      lang: 'pt_BR',
      search: { boost: '2' },
      breadcrumb: 'Docs > Guides',
      collection: 'blog',
      keywords: ['espresso'],
      categories: 'Drinks',
      layout: 'post',
    };
    expect(patchOf(data)).toEqual({
      title: 'Café notes',
      description: 'Short',
      tags: ['a'],
      date: Date.UTC(2024, 2, 25),
      image: '/a.png',
      language: 'pt-BR',
      boost: 2,
      breadcrumb: ['Docs', 'Guides'],
      collections: ['blog'],
      fields: [['keywords', 'espresso, Drinks']],
    });
  });

  test('a page keeps its own address and text, and a subject is not a language', () => {
    expect(
      patchOf({ url: 'https://example.com/', content: '<p>', language: 'python', image: false }),
    ).toEqual({});
  });

  test.each([
    [
      ['css', 'dark mode'],
      ['css', 'dark mode'],
    ],
    ['css, dark mode,', ['css', 'dark mode']],
    ['dark mode', ['dark mode']],
    ['検索、設定', ['検索', '設定']],
    [
      [2024, null, 'a', 'a', ''],
      ['2024', 'a'],
    ],
    [
      [
        { name: 'CSS', slug: 'x' },
        { collection: 'tags', id: 'html' },
      ],
      ['CSS', 'html'],
    ],
    [null, undefined],
  ])('tags: %j', (tags, expected) => expect(patchOf({ tags }).tags).toEqual(expected));

  test.each([
    [{ draft: true }, 'draft'],
    [{ Draft: 'Yes' }, 'draft'],
    [{ published: false }, 'draft'],
    [{ search: false }, 'opted-out'],
    [{ SEARCH: 'no' }, 'opted-out'],
    [{ search: { exclude: true } }, 'opted-out'],
    [{ pagefind: false }, 'opted-out'],
    [{ exclude_search: true }, 'opted-out'],
    [{ draft: 'no', search: true, published: true }, undefined],
    [{ unlisted: false, robots: 'index, max-image-preview:none', status: 'new', hidden: true }, undefined],
    [{ robots: { noindex: false, index: true }, search: 'no results' }, undefined],
  ])('%j is skipped as %s', (data, reason) => expect(patchOf(data).skipped).toBe(reason));

  test.each([
    { unlisted: true },
    { in_search_index: false },
    { publish: false },
    { bookSearchExclude: true },
    { robots: 'noindex' },
    { robots: 'NoFollow,NoIndex' },
    { robots: ['noarchive', 'noindex'] },
    { robots: 'none' },
    { metadata: { robots: { index: false } } },
    { search_exclude: 'yes' },
    { search: 'exclude' },
    { status: 'Hidden' },
    { params: { hiddenFromSearch: true } },
    { extra: { seo: { no_index: 1 } } },
  ])('%j opts out, also where the generator published the page', (data) => {
    expect(patchOf(data, {}, true)).toMatchObject({ skipped: 'opted-out' });
  });

  test('an image may lie in an object inside an object', () => {
    expect(patchOf({ coverImage: { alt: 'A', src: { src: '/a.webp', width: 9 } } })).toEqual({
      image: '/a.webp',
    });
  });

  test('a key that the owner made a field is no opt-out', () => {
    const { filters } = patchOf({ status: 'private' }, { status: { filter: true } });
    expect(filters).toEqual([['status', ['private']]]);
  });

  test('a draft that was published is kept, unless it opts out', () => {
    expect(patchOf({ draft: true, title: 'A' }, {}, true)).toEqual({ title: 'A' });
    expect(patchOf({ draft: true, search: false }, {}, true)).toMatchObject({ skipped: 'opted-out' });
  });

  test.each([
    [{ date: '01/02/2024' }, 'the date "01/02/2024" is ambiguous'],
    [{ date: 'soon' }, 'the date "soon" cannot be read'],
    [{ image: 'java\nscript:alert(1)' }, 'the image'],
    [{ image: 'data:image/png;base64,AAAA' }, 'the image'],
    [{ boost: -1 }, 'the boost "-1"'],
    [{ draft: 'maybe' }, '"draft" is neither true nor false'],
  ])('%j is left out with a warning', (data, cause) => {
    expect(read(data)).toEqual({ patch: {}, warnings: [expect.stringContaining(`a.md: ${cause}`)] });
  });
});

describe('the fields option', () => {
  const book = {
    title: 'Unused',
    seo: { Title: 'Tides' },
    authors: [{ name: 'Ada' }, { name: 'Bo' }],
    'og.note': 'dotted',
    price: 9.5,
    inStock: true,
    updated: '2024-03-25',
  };

  test.each([
    ['seo.title', 'Tides'],
    ['authors.name', 'Ada, Bo'],
    ['authors[1].name', 'Bo'],
    ['authors.0.name', 'Ada'],
    ['og.note', 'dotted'],
    [['seo.title', 'missing', 'price'], 'Tides, 9.5'],
    [(data) => data.authors.length, '2'],
  ])('takes a value from %s', (from, text) => {
    expect(patchOf(book, { extra: from }).fields).toEqual([['extra', text]]);
  });

  test('maps built-in fields', () => {
    const fields = { title: 'seo.title', tags: { from: 'authors' }, url: () => 'tides/', body: 'og.note' };
    expect(patchOf(book, fields)).toEqual({
      title: 'Tides',
      tags: ['Ada', 'Bo'],
      url: '/tides/',
      content: [{ text: 'dotted' }],
    });
  });

  test('searches, stores, filters and sorts as asked', () => {
    const fields = {
      title: { sort: true },
      author: { from: 'authors.name', filter: true, store: false },
      price: { search: false, sort: true },
      inStock: { filter: true },
      updated: { search: false, store: false, sort: true },
    };
    expect(patchOf(book, fields)).toEqual({
      title: 'Unused',
      fields: [['author', 'Ada, Bo']],
      meta: [
        ['price', 9.5],
        ['inStock', true],
      ],
      filters: [
        ['author', ['Ada', 'Bo']],
        ['inStock', ['true']],
      ],
      sort: [
        ['title', 'Unused'],
        ['price', 9.5],
        ['updated', Date.UTC(2024, 2, 25)],
      ],
    });
  });

  test('a built-in field can be stored only, or left out', () => {
    const data = { description: 'Private', tags: ['a'], category: 'b' };
    const hidden = { search: false, store: false };
    expect(patchOf(data, { description: { search: false }, tags: hidden, category: hidden })).toEqual({
      meta: [['description', 'Private']],
    });
  });

  test('a key that feeds a declared field is not also searched under another name', () => {
    expect(patchOf({ summary: 'a' }, { summary: { search: false } })).toEqual({ meta: [['summary', 'a']] });
    expect(patchOf({ category: 'b' }, { kind: { from: 'category', search: false } }).fields).toBeUndefined();
  });

  test("__proto__ is an ordinary key, and what objects inherit is no one's data", () => {
    const data = JSON.parse('{"__proto__": {"__proto__": "word"}}');
    const fields = JSON.parse('{"__proto__": {"filter": true}, "constructor": {}, "x": "toString.name"}');
    expect(JSON.stringify(patchOf(data, fields))).toBe(
      '{"fields":[["__proto__","word"]],"meta":[["__proto__",{"__proto__":"word"}]],"filters":[["__proto__",["word"]]]}',
    );
  });

  test('every faulty field is named in one error', () => {
    const loop = { list: [] };
    loop.list.push(loop);
    const fields = { a: (data) => data.gone.name, b: async () => 1, c: 'loop', url: () => 'javascript:x' };
    expect(() => read({ loop }, fields)).toThrow(
      /^4 problems:\n.*the URL.*\n.*"a" .*threw TypeError.*\n.*"b" is a promise.*\n.*"c" contains itself$/,
    );
  });
});

describe('applyPatch', () => {
  const page = Object.freeze({
    url: '/blog/a/',
    title: 'Built',
    content: [{ text: 'Text' }],
    boost: 2,
    meta: [
      ['a', 1],
      ['b', 1],
    ],
    filters: [['collection', ['posts']]],
  });

  test('overrides by name, multiplies boosts and adds collections and headings', () => {
    const patch = { title: 'Given', boost: 3, meta: [['b', 2]], collections: ['news'], headings: ['More'] };
    expect(applyPatch(page, patch)).toEqual({
      url: '/blog/a/',
      title: 'Given',
      content: [{ text: 'Text' }, { text: 'More', role: 'heading' }],
      boost: 6,
      meta: [
        ['a', 1],
        ['b', 2],
      ],
      filters: [['collection', ['news', 'posts']]],
    });
  });

  test("a relative image starts at the page, and yields to the built page's own", () => {
    expect(applyPatch(page, { image: './my cover.png' }).image).toBe('/blog/a/my%20cover.png');
    expect(applyPatch({ ...page, image: '/built.webp' }, { image: './cover.png' }).image).toBe('/built.webp');
    expect(applyPatch({ ...page, image: '/built.webp' }, { image: '/cover.png' }).image).toBe('/cover.png');
  });
});
