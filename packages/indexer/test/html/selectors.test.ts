import { expect, it } from 'vitest';
import { checkSelectors } from '../../src/sources/html/index.js';
import { documentOf, readPage, readSite, texts } from './support.js';

const PAGE = documentOf(`<main>
  <div id="top" class="a  b"><p>1</p><p lang="en-GB">2</p><section><p data-x="Hello World">3</p></section></div>
  <div class="ab md:wide"><blockquote>4</blockquote><p>5</p><p>6</p></div><table><tr><td>7</table>
</main>`);

it.each([
  ['P', '12356'],
  ['#top', '123'],
  ['.a.b', '123'],
  ['.md\\:wide', '456'],
  ['#top > p', '12'],
  ['div section p, blockquote', '34'],
  ['blockquote + p', '5'],
  ['blockquote ~ p', '56'],
  ['[data-x]', '3'],
  ['[data-x="hello world"]', ''],
  ['[data-x="hello world" i]', '3'],
  ['[data-x^=Hel][data-x$=ld][data-x*="o W"][data-x~=World]', '3'],
  ['[lang|=en]:not(:root)', '2'],
  ['p:not(#top *)', '56'],
  [':is(section, .ab) > :first-child', '34'],
  ['p:nth-child(even)', '25'],
  ['.ab > :nth-child(-n + 2)', '45'],
  ['.ab p:first-of-type, #top p:nth-of-type(2)', '25'],
  ['table > tbody > tr', '7'],
])('%s matches %j', (selector, matched) => {
  const rest = [...'1234567'].filter((digit) => !matched.includes(digit));
  expect(texts(readPage(PAGE, { excludeSelectors: [selector] }))).toEqual(rest);
  const page = readPage(PAGE, { rootSelector: selector });
  expect(page ? texts(page).join('') : '').toBe(matched);
});

it('lets the root overrule what the page marks as content or as navigation', () => {
  const html = documentOf(
    '<main>out</main><aside><div class="x">in<nav>out</nav></div></aside><nav class="x">too</nav>',
  );
  expect(texts(readPage(html, { rootSelector: '.x' }))).toEqual(['in', 'too']);
});

it('finds a body that the page does not write', () => {
  expect(texts(readPage('<title>T</title><p>in', { rootSelector: 'html > body' }))).toEqual(['in']);
});

it('skips a page without the root', () => {
  expect(readSite({ '/a/': PAGE }, { rootSelector: '#none' }).skipped).toEqual({ '/a/': 'no-body' });
});

it.each(['div[', 'div >', '> p', ' ', 'p::before', 'p:has(a)', 'p:last-child', 'p:nth-child(x)', '[a!=b]'])(
  'refuses %j by name',
  (selector) => {
    expect(() => checkSelectors({ excludeSelectors: ['p', selector] })).toThrow(
      `"excludeSelectors": cannot use the selector "${selector}"`,
    );
  },
);

it('lists every selector that it refuses', () => {
  expect(() => checkSelectors({ rootSelector: ':hover', excludeSelectors: ['['] })).toThrow(
    /2 problems.*rootSelector/s,
  );
});
