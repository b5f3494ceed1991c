import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { ANIMALS, documentOf, readPage, readSite, texts } from './support.js';

const RUNS = runs(200, 20_240_305);

const TAGS =
  'a article aside b br button code dd dfn div dl dt footer h1 h2 header img li main math nav p pre rt script section span summary sup svg table td template time title tr ul x-y'.split(
    ' ',
  );
const ATTRIBUTES = [
  '',
  '',
  '',
  'id="a.b"',
  'id="\u0007"',
  'href="#a"',
  'href="/"',
  'href="x" rel="tag"',
  'class="toc"',
  'class="breadcrumb"',
  'class="anchor"',
  'class="title"',
  'hidden',
  'role="main"',
  'role="navigation"',
  'role="button"',
  'alt="e\u0301 &#1;" src="%"',
  'data-search-body',
  'data-search-weight="2"',
  'data-pagefind-ignore',
  'data-search-meta="title,x"',
  'data-search-filter="tags"',
  'data-search-index-attrs="id"',
  '/',
];
const piece = fc.oneof(
  fc
    .tuple(fc.constantFrom(...TAGS), fc.constantFrom(...ATTRIBUTES))
    .map(([tag, attribute]) => `<${tag} ${attribute}>`),
  fc.constantFrom(...TAGS).map((tag) => `</${tag}>`),
  fc.constantFrom(
    'otter',
    ' ',
    'b(',
    ' · ',
    '¶',
    '#',
    '1',
    '\n',
    'e',
    '\u0301',
    '\u200b',
    '\ud83d',
    '\ude00',
    '&',
    '&#0;',
    '<',
    '<!--',
    '-->',
    ' | ',
  ),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const soup = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

it('makes clean text of any markup', () => {
  fc.assert(
    fc.property(soup, (html) => {
      const page = readPage(html);
      if (!page) return;
      const values = [
        page.title,
        ...texts(page),
        ...(page.tags ?? []),
        ...(page.breadcrumb ?? []),
        ...(page.meta ?? []).flat(),
      ];
      for (const text of values) {
        expect(text).not.toMatch(/^$|^ | $| {2}|[^\S ]|[\p{Cc}\p{Cs}]/u);
        expect(text).toBe(text.normalize());
      }
      for (const { anchor, role } of page.content.filter((passage) => 'anchor' in passage)) {
        expect([anchor, role !== undefined]).toEqual(['a.b', true]);
      }
    }),
    RUNS,
  );
});

it('reads a page the same whatever was read before it', () => {
  fc.assert(
    fc.property(soup, soup, (html, other) => {
      const first = readPage(html);
      readPage(other);
      expect(readPage(html)).toEqual(first);
    }),
    RUNS,
  );
});

/** Well-formed content, with the words that it shows. */
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...ANIMALS, 'café', '東京').map((word) => ({ html: ` ${word} `, words: [word] })),
    tie('element'),
    tie('element'),
  ),
  element: fc
    .tuple(
      fc.constantFrom('div', 'section', 'blockquote', 'span', 'b', 'code', 'pre', 'aside', 'x-y'),
      fc.constantFrom('', '', 'data-search-weight="2"', 'data-search-ignore', 'class="private"'),
      fc.array(tie('tree'), { maxLength: 4 }),
    )
    .map(([tag, attribute, children]) => {
      const inner = children.map(({ html }) => html).join('');
      const isOut = /ignore|private/.test(attribute);
      return {
        html: `<${tag} ${attribute}>${isOut ? `<i data-search-meta="m">secret</i>${inner}secret` : inner}</${tag}>`,
        words: isOut ? [] : children.flatMap(({ words }) => words),
      };
    }),
}));

it('keeps every word in order, and none that is excluded', () => {
  fc.assert(
    fc.property(tree, ({ html, words }) => {
      const main = `<main data-search-meta="all"><h1>Title</h1>${html}</main>`;
      const page = readPage(documentOf(main), { excludeSelectors: ['.private'] });
      expect(texts(page).join(' ')).toBe(words.join(' '));
      expect(JSON.stringify(page)).not.toContain('secret');
    }),
    RUNS,
  );
});

it('reads decomposed text and CRLF as their clean forms', () => {
  fc.assert(
    fc.property(tree, ({ html }) => {
      const clean = documentOf(`<h1>Café</h1>${html}`, '<meta name="keywords" content="é">', 'Café | Acme');
      expect(readPage(clean.normalize('NFD').replaceAll(' ', '\r\n'))).toEqual(readPage(clean));
    }),
    RUNS,
  );
});

it('gives the same pages in any order', () => {
  const URLS = ['/', '/a/', '/a.html', '/b/', '/x/a/', '/x/b/', '/x/c/', '/x/d/', '/x/e/'];
  const word = fc.constantFrom('otter', 'vole', 'Acme');
  const page = fc
    .tuple(
      word,
      word,
      fc.array(word),
      fc.constantFrom('', '/', '/a', '/b/', 'https://example.org/x/a/', '/docs/b/'),
    )
    .map(([title, heading, words, href]) =>
      documentOf(
        `<h1>${heading}</h1><p>${words.join('<p>')}`,
        `<link rel="canonical" href="${href}">`,
        `${title} - Acme`,
      ),
    );
  const all = { minLength: URLS.length, maxLength: URLS.length };
  fc.assert(
    fc.property(fc.array(page, all), fc.shuffledSubarray(URLS, all), (pages, order) => {
      const site = (urls) => Object.fromEntries(urls.map((url) => [url, pages[URLS.indexOf(url)]]));
      const result = readSite(site(URLS));
      expect(readSite(site(order))).toEqual(result);
      expect(Object.keys(result.pages).length).toBeGreaterThan(0);
    }),
    RUNS,
  );
});
