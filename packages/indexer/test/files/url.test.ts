import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { normalizeUrl, safeUrl, urlFromPath } from '../../src/sources/files/url.js';

test.each([
  ['index.html', '/'],
  ['guide/index.html', '/guide/'],
  ['guide\\deep\\index.html', '/guide/deep/'],
  ['.\\guide\\a.html', '/guide/a.html'],
  ['reindex.html', '/reindex.html'],
  ['100% sure #1?.html', '/100%25%20sure%20%231%3F.html'],
  ['mon été/Café.HTM', '/mon%20%C3%A9t%C3%A9/Caf%C3%A9.HTM'],
  ['cafe\u0301.html', '/cafe%CC%81.html'],
])('the file %s is served at %s', (path, url) => expect(urlFromPath(path)).toBe(url));

test.each([
  ['guide/', '/guide/'],
  ['/guide/index.html', '/guide/'],
  [' /a b/caf%c3%a9 ', '/a%20b/caf%C3%A9'],
  ['/100%/a%2Fb/%E9', '/100%25/a%2Fb/%E9'],
  ['/a/../../b', '/b'],
  ['\\docs\\a.html', '/docs/a.html'],
  ['/\\example.com', '/example.com'],
  ['/.//example.com', '/example.com'],
  ['/faq/?q=a b#café', '/faq/?q=a%20b#caf%C3%A9'],
  ['HTTPS://Example.com/a b', 'https://example.com/a%20b'],
  ['//example.com/a', 'https://example.com/a'],
])('the URL %s becomes %s', (given, url) => expect(normalizeUrl(given, 'a')).toBe(url));

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:x',
  '\x01javascript:x',
  'data:text/html,x',
  'file:///a',
  'http://',
  '',
])('%j is refused', (url) =>
  expect(() => normalizeUrl(url, 'record 3')).toThrow(/^record 3: the URL .* http\(s\) address$/),
);

test('a relative URL starts at its page', () => {
  expect(safeUrl('./cover.png', '/blog/post/')).toBe('/blog/post/cover.png');
  expect(safeUrl('../cover.png', '/blog/a/post.html#x/y')).toBe('/blog/cover.png');
  expect(safeUrl('/c/', 'https://example.com/a/b')).toBe('https://example.com/c/');
  expect(safeUrl('cover.png', 'https://example.com/a/b')).toBe('https://example.com/a/cover.png');
});

test("a file's URL decodes to its name, and is already normal", () => {
  const name = fc.string({ unit: 'grapheme' }).map((text) => `a${text.replace(/[/\\]/g, '')}.html`);
  const property = fc.property(name, (path) => {
    const url = urlFromPath(path);
    expect(decodeURIComponent(new URL(url, 'https://site.test').pathname)).toBe(`/${path}`);
    expect(normalizeUrl(url, 'a')).toBe(url);
  });
  fc.assert(property, runs(300, 4));
});

test('whatever is accepted is a web address to a browser, and a path stays on the site', () => {
  const part = fc.constantFrom(
    'javascript:',
    'java',
    'script:',
    'http:',
    ...'/\\.%?#: \t\n\0a\ud800',
    '%2e',
    '%2f',
  );
  const property = fc.property(fc.array(part), (parts) => {
    const url = safeUrl(parts.join(''));
    if (url === undefined) return;
    const { href } = new URL(url, 'https://site.test/');
    expect(href).toMatch(url.startsWith('/') ? /^https:\/\/site\.test\// : /^https?:/);
    expect(safeUrl(url)).toBe(url);
  });
  fc.assert(property, runs(2000, 5));
});
