import { describe, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { outline, readFiles } from './site.js';

const [content, url] = ['Warm the pot.', '/posts/tea/'];
const entry = { permalink: url, title: 'Tea', content };

describe('a file gives the same pages when it is saved', () => {
  const json = JSON.stringify([{ permalink: '/café/', title: 'Café', content: 'Crème.\nBrûlée.' }], null, 2);
  test.each([
    ['with a byte-order mark', `\ufeff${json}`],
    ['as UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['with CRLF', json.replaceAll('\n', '\r\n').replace('\\n', '\\r\\n')],
    ['in decomposed Unicode', json.normalize('NFD')],
  ])('%s', async (_name, saved) => {
    const { pages } = await readFiles({ 'index.json': saved });
    const built = await readFiles({ 'index.json': saved, 'café/index.html': html('Café', '<p>Crème.</p>') });
    expect([built.urls, built.pages]).toEqual([['/caf%C3%A9/'], []]);
    expect(pages.map((page) => [page.title, outline(page)])).toEqual([['Café', ['Crème.', 'Brûlée.']]]);
  });
});

describe('faults', () => {
  test('with no JSON, the error says what to do', async () => {
    await expect(readFiles({ 'index.html': html('Home', '') })).rejects.toThrow(
      /sitesift hugo --init.*partial.*--build.*--json/s,
    );
  });

  test('an unknown shape is answered with its keys and the flag', async () => {
    await expect(readFiles({ 'index.json': [{ loc: url, words: content }] })).rejects.toThrow(
      /index\.json: .*"loc", "words".*--field url=/,
    );
  });

  test('our JSON with no pages is an error that names it', async () => {
    const files = { 'sitesift.json': { baseURL: '/', pages: [] } };
    await expect(readFiles(files)).rejects.toThrow('sitesift.json: lists no pages');
  });

  test('a named file that is missing is an error', async () => {
    await expect(readFiles({}, { json: ['nowhere.json'] })).rejects.toThrow('nowhere.json: does not exist');
  });

  test('all come in one run, with file and line', async () => {
    const lines = [entry, { ...entry, permalink: 'java\tscript:alert(1)' }, 7];
    const error = await readFiles({
      'index.json': `[\n${lines.map((line) => JSON.stringify(line)).join(',\n')}\n]`,
      'fr/index.json': '[\n{"title": "a",}\n]',
      'de/searchindex.js': 'var index = [\n\nprocess.exit()]',
    }).catch((error) => error);
    expect(error.problems).toHaveLength(4);
    for (const message of [
      /fr.index\.json:2: invalid JSON/,
      /searchindex\.js:3: invalid JSON/,
      /index\.json:3: the URL "java script:alert\(1\)"/,
      /index\.json:4: expected an object/,
    ]) {
      expect(error.message).toMatch(message);
    }
  });
});
