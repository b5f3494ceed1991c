import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { BuildError } from '../../src/common/errors.js';
import { MAX_DEPTH } from '../../src/sources/limits.js';
import { readRecord } from '../../src/sources/records/index.js';
import { expectSoundPage } from '../sources/sound-page.js';

const read = (record, fields = undefined, warn = () => {}) =>
  readRecord(record, { file: 'record 1', fields, warn });
const texts = (page) => page.content.map(({ text }) => text);

describe('with no options', () => {
  test('the usual keys are recognised, and all other text is searched', () => {
    const record = {
      ID: 7,
      Name: 'Tide tables',
      href: 'books/tides',
      Content: 'One.\r\n\r\nTwo\r\nlines.',
      author: { name: 'Ada', site: 'https://example.com/' },
      year: 1999,
      inPrint: true,
    };
    expect(read(record)).toEqual({
      url: '/books/tides',
      title: 'Tide tables',
      content: ['One.', 'Two lines.', 'Ada', '1999', '7'].map((text) => ({ text })),
      meta: [['id', 7]],
    });
  });

  test('markup is text', () => {
    expect(read({ url: '/a', title: '<b>a</b> &amp;', body: 'Vec<T>' })).toMatchObject({
      title: '<b>a</b> &amp;',
      content: [{ text: 'Vec<T>' }],
    });
  });

  test('maps and instances of classes are records too', () => {
    class Book {
      url = new URL('https://example.com/a');
      get title() {
        return 'Tides';
      }
    }
    const expected = { url: 'https://example.com/a', title: 'Tides', content: [] };
    expect(read(new Book())).toEqual(expected);
    expect(
      read(
        new Map([
          ['URL', expected.url],
          ['title', 'Tides'],
        ]),
      ),
    ).toEqual(expected);
  });

  test('a record without a URL gets one of its own, with a warning', () => {
    const warnings = [];
    const records = [{ id: 'a b', city: 'Oslo' }, { city: 'Lima' }, { city: 'Pune' }];
    const pages = records.map((record) => read(record, {}, ({ cause }) => warnings.push(cause)));
    expect(pages.map(({ title }) => title)).toEqual(['Oslo', 'Lima', 'Pune']);
    expect(pages[0].url).toBe('/#a%20b');
    expect(new Set(pages.map(({ url }) => url)).size).toBe(3);
    expect(warnings).toEqual(Array(3).fill(expect.stringContaining('has no "url"')));
    expect(read({ slug: 'oslo', title: 'Oslo' }).url).toBe('/oslo/');
  });

  test.each([
    [{ url: '/a', title: 'A', draft: true }, 'draft'],
    [{ url: '/a', title: 'A', search: false }, 'opted-out'],
    [{ url: '/a', title: ' ' }, 'empty'],
  ])('%j is skipped', (record, skipped) => expect(read(record)).toMatchObject({ skipped }));
});

describe('with fields', () => {
  const record = { sku: 'x1', title: 'Lamp', text: 'Bright', maker: 'Lumo', cost: 'secret' };

  test('mapping only the URL leaves all text searched', () => {
    expect(texts(read(record, { url: ({ sku }) => `/p/${sku}` }))).toEqual([
      'Bright',
      'secret',
      'Lumo',
      'x1',
    ]);
  });

  test('once text is named, no other key is read', () => {
    expect(read(record, { url: 'sku', maker: { boost: 2 } })).toEqual({
      url: '/x1',
      title: 'Lamp',
      content: [{ text: 'Bright' }],
      fields: [['maker', 'Lumo']],
      meta: [['maker', 'Lumo']],
    });
  });

  test('a mapped URL must be there', () => {
    expect(() => read(record, { url: 'address' })).toThrow('record 1: the record has no value for "url"');
  });
});

describe('refusals', () => {
  test.each(['javascript:alert(1)', 'java\nscript:alert(1)', ' DATA:text/html,x'])('the URL %j', (url) => {
    expect(() => read({ url, title: 'A' })).toThrow('record 1: the URL');
  });

  test.each([
    ['a', 'a string'],
    [null, 'null'],
    [[], 'a list'],
  ])('%j is no record', (record, kind) => {
    expect(() => read(record)).toThrow(`must be an object, and this is ${kind}`);
  });

  test('nesting is read up to the limit', () => {
    const nested = (depth) => ({
      url: '/a',
      deep: JSON.parse(`${'['.repeat(depth)}"word"${']'.repeat(depth)}`),
    });
    expect(texts(read(nested(MAX_DEPTH)))).toEqual(['word']);
    expect(read(nested(MAX_DEPTH), { deep: { store: false } }).fields).toEqual([['deep', 'word']]);
    expect(() => read(nested(257), { deep: {} })).toThrow('more than 256 levels');
    expect(() => read(nested(100_000))).toThrow(`"deep" is nested more than ${MAX_DEPTH} levels deep`);
  });
});

test('any object gives a sound page, a verdict or a BuildError', () => {
  const key = fc.constantFrom(
    ...'url title Tags date image lang boost body headings id slug __proto__ x'.split(' '),
  );
  const value = fc.anything({
    withDate: true,
    withMap: true,
    withSet: true,
    withBigInt: true,
    withNullPrototype: true,
    stringUnit: 'binary',
  });
  const fields = fc.constantFrom(undefined, { x: { filter: true, sort: true }, title: ['title', 'x.a'] });
  const property = fc.property(fc.dictionary(key, value), fields, (record, mapping) => {
    let page: unknown;
    try {
      page = read(record, mapping);
    } catch (error) {
      if (error instanceof BuildError) return;
      throw error;
    }
    if (!page.skipped) expectSoundPage(page);
  });
  fc.assert(property, runs(300, 7));
});
