import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempDir } from '../../../../test/support/files.js';
import { digestOf, searchOf } from './bundle.js';

const WORDS = 'Le “café” coûte 5 €';
const record = { url: '/é/', title: 'Été', date: '2024-03-25', tags: ['thé'], body: `${WORDS}\n\nFin` };

const SOURCES = {
  HTML: {
    name: 'page.html',
    text: `<!doctype html>\n<html lang="fr">\n<meta charset="utf-8">\n<title>Été</title>\n<meta name="date" content="2024-03-25">\n<main>\n<h1>Été</h1>\n<p>${WORDS}\nFin</p>\n</main>\n`,
    add: (indexer, dir) => indexer.addSite(dir),
  },
  Markdown: {
    name: 'page.md',
    text: `---\ntitle: Été\ndate: 2024-03-25\ntags: [thé]\nencoding: utf-8\n---\n## Déjà vu\n\n${WORDS}\nFin\n`,
    add: (indexer, dir) => indexer.addMarkdown(dir),
  },
  JSON: {
    name: 'records.json',
    text: JSON.stringify([record], null, 2),
    add: (indexer, dir, name) => indexer.addRecords(join(dir, name)),
  },
  'JSON Lines': {
    name: 'records.jsonl',
    text: `${JSON.stringify(record)}\n${JSON.stringify({ ...record, url: '/b/' })}\n`,
    add: (indexer, dir, name) => indexer.addRecords(join(dir, name)),
  },
};

const windows1252 = (text) =>
  Buffer.from(
    text.replace('utf-8', 'windows-1252').replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'),
    'latin1',
  );

const SAVED = {
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'as UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'as UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'as unmarked UTF-16': (text) => Buffer.from(text, 'utf16le'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  decomposed: (text) => text.normalize('NFD'),
  'after blank lines': (text) => `\n \n${text}`,
  'with keys in capitals': (text) =>
    text.replace(/\b(?:title|date|tags|url|body)\b/g, (key) => key.toUpperCase()),
  'with the date in words': (text) => text.replaceAll('2024-03-25', 'March 25, 2024'),
  'with the day first': (text) => text.replaceAll('2024-03-25', '25.03.2024'),
};

describe.each(Object.entries(SOURCES))('%s gives the same bundle', (kind, { name, text, add }) => {
  const digest = (content, as = name, folder = '') => {
    const dir = tempDir({ [join(folder, as)]: content });
    return digestOf((indexer) => add(indexer, join(dir, folder), as));
  };
  let first: ReturnType<typeof digest> | undefined;
  const clean = () => {
    first ??= digest(text);
    return first;
  };

  test('only when its words and its date are the same', async () => {
    expect((await clean()).warnings).toEqual([]);
    expect(await digest(text.replace('café', 'cafe'))).not.toEqual(await clean());
    expect(await digest(text.replace('03-25', '03-26'))).not.toEqual(await clean());
  });

  const declared = name.includes('json') ? {} : { 'in windows-1252': windows1252 };
  test.each(Object.entries({ ...SAVED, ...declared }))('%s', async (_, save) => {
    expect(await digest(save(text))).toEqual(await clean());
  });

  // An HTML file's name is its URL.
  const renamed = kind === 'HTML' ? name : name.replace(/\.\w+$/, (extension) => extension.toUpperCase());
  test(`as "mes données/${renamed}"`, async () => {
    expect(await digest(text, renamed, 'mes données')).toEqual(await clean());
  });
});

test('a page in Shift_JIS, named .HTM, is found at its own name', async () => {
  const page =
    '<html lang="ja"><meta charset="Shift_JIS"><title>\x93\xfa\x96\x7b</title><p>\x8c\x9f\x8d\xf5</p>';
  const dir = tempDir({ 'mon été/A.HTM': Buffer.from(page, 'latin1') });
  const { hits } = await searchOf((indexer) => indexer.addSite(dir));
  expect(await hits('検索')).toMatchObject([{ url: '/mon%20%C3%A9t%C3%A9/A.HTM', title: '日本' }]);
});

test("a Markdown file's path gives the same bundle from Windows, and decomposed", async () => {
  const digest = (path) => digestOf((indexer) => indexer.addMarkdown({ path, markdown: 'Text' }));
  expect(await digest('fr\\mon e\u0301te\u0301\\index.md')).toEqual(await digest('fr/mon été/index.md'));
});
