import { drawWords, seeded, toSections } from '../support/prose.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

function prose(bytes) {
  const random = seeded(1);
  const html = toSections(drawWords(bytes / 4, random), random);
  return html.slice(0, html.lastIndexOf('.', bytes) + 1);
}

/** Characters from a stretch of Unicode, the earlier ones commoner. */
function unbroken(length, first, count) {
  const random = seeded(2);
  return repeat(length, () => String.fromCodePoint(first + Math.floor(random() ** 3 * count)));
}

const someWords = (count, seed) => drawWords(count, seeded(seed)).join(' ');

/**
 * Inputs of any `size`, counted in `unit`. `make` gives a page's content and a query that finds it.
 * Where `queryOnly` is set the page stays the same, and its build is not reported.
 */
export const CASES = {
  page: {
    name: 'A big page',
    unit: 'bytes',
    usual: 4_000_000,
    make: (size) => ({ content: prose(size), query: 'each other' }),
  },
  word: {
    name: 'One endless word',
    unit: 'letters',
    usual: 4_000_000,
    make: (size) => ({ content: `<p>${unbroken(size, 0x61, 26)} needle`, query: 'needle' }),
  },
  cjk: {
    name: 'One endless CJK run',
    unit: 'characters',
    usual: 100_000,
    make: (size) => ({ content: `<p>${unbroken(size, 0x4e00, 3000)}搜索引擎`, query: '搜索引擎' }),
  },
  headings: {
    name: 'Many headings',
    unit: 'headings',
    usual: 5000,
    make: (size) => ({
      content: repeat(size, (n) => `<h2 id="part-${n}">${someWords(3, n)}</h2><p>${someWords(12, ~n)}</p>`),
      query: 'each other',
    }),
  },
  nesting: {
    name: 'Deep nesting',
    unit: 'levels',
    usual: 200,
    // A single stack would be read too quickly to time.
    make: (size) => ({
      content: `${'<div>deep '.repeat(size)}${'</div>'.repeat(size)}`.repeat(200),
      query: 'deep',
    }),
  },
  query: {
    name: 'A long query',
    unit: 'characters',
    // Ten times this is the longest query allowed.
    usual: 1000,
    queryOnly: true,
    make: (size) => ({ content: prose(400_000), query: someWords(size, 3).slice(0, size) }),
  },
};
