import { expect, it } from 'vitest';
import { BuildError } from '../../src/common/errors.js';
import { readHtml } from '../../src/sources/html/index.js';
import { MAX_DEPTH } from '../../src/sources/limits.js';
import { readMain, readPage, texts } from './support.js';

it('reads a page nested to the limit, and refuses a deeper one by file and line', () => {
  const nested = (depth) => `<html><body>\n${'<div>'.repeat(depth - 2)}otter`;
  expect(texts(readPage(nested(MAX_DEPTH)))).toEqual(['otter']);
  expect(() => readPage(nested(MAX_DEPTH + 1))).toThrow(BuildError);
  expect(() => readPage(nested(1_000_000))).toThrow(
    `site/a/:2: elements are nested more than ${MAX_DEPTH} deep`,
  );
});

it('refuses a page of more than a million passages', () => {
  expect(() => readPage('<p>a'.repeat(1_000_001))).toThrow(
    'site/a/:1: the page has more than a million paragraphs',
  );
});

// At these sizes, anything quadratic outlasts the test runner's patience.
it.each(['x', '語', '&amp;'])('keeps an endless run of %s whole', (piece) => {
  expect(readMain(piece.repeat(1_000_000)).content[0].text).toHaveLength(1_000_000);
});

it('reads a hundred thousand headings', () => {
  const page = readMain(
    Array.from({ length: 100_000 }, (_, index) => `<h2 id="h${index}">${index}</h2>`).join(''),
  );
  expect(page.content).toHaveLength(100_000);
  expect(page.content.at(-1)).toEqual({ text: '99999', role: 'heading', level: 2, anchor: 'h99999' });
});

const ENDLESS = 500_000;
it.each([
  ['title', `<title>${' - |'.repeat(ENDLESS)}</title>`],
  ['class', `<p class="${'a-'.repeat(ENDLESS)}" style="display:${' '.repeat(ENDLESS)}">`],
  ['list of keys', `<p data-search-meta="${'a,'.repeat(ENDLESS / 5)}">`],
  ['refresh', `<meta http-equiv="refresh" content="${'1'.repeat(ENDLESS)}">`],
  ['run of accents', `<p>a${'\u0301\u0323'.repeat(ENDLESS)}`],
  ['signature', `<dl><dt id="a.b">${'bb '.repeat(ENDLESS)}</dl>`],
  ['term', `${'<dfn>'.repeat(2000)}${'a'.repeat(ENDLESS * 10)}${'</dfn>'.repeat(2000)}`],
  ['run of stray end tags', `${'<div>'.repeat(2000)}${'</b>'.repeat(ENDLESS)}`],
  ['run of nested menus', `${'<nav>'.repeat(2000)}${'<p>a'.repeat(ENDLESS / 5)}${'</nav>'.repeat(2000)}`],
])('gets past an endless %s', (_, markup) => {
  expect(texts(readPage(`${markup}<p>otter`, { excludeSelectors: ['div div div b'] }))).toContain('otter');
});

it('keeps the clues of a large page small', () => {
  const html = `<title>A | B</title>${Array.from({ length: 5000 }, (_, index) => `<p>Paragraph ${index}`).join('')}`;
  const { clues } = readHtml(html, { url: '/a/', file: 'a', options: {} });
  expect(JSON.stringify(clues)).not.toContain('Paragraph');
  expect(clues.prints.length).toBeLessThan(1000);
});
