import { describe, expect, it } from 'vitest';
import { documentOf, readSite, siteOf } from './support.js';

const reason = (html, url = '/a/') => readSite({ [url]: html }).skipped[url];
const withHead = (head) => documentOf('<p>Text', head);

describe('a page alone', () => {
  it.each([
    ['<meta http-equiv="refresh" content="0;url=/new/">', 'redirect'],
    ['<META HTTP-EQUIV=Refresh CONTENT="5; URL=\'new.html\'">', 'redirect'],
    ['<meta http-equiv="refresh" content="0, /new/">', 'redirect'],
    ['<meta http-equiv="refresh" content="10">', undefined],
    ['<meta http-equiv="refresh" content="900;url=/logout">', undefined],
    ['<noscript><meta http-equiv="refresh" content="0;url=/basic/"></noscript>', undefined],
    ['<meta name="robots" content="noindex">', 'noindex'],
    ['<meta content="follow, NoIndex" name="ROBOTS">', 'noindex'],
    ['<meta name="robots" content="none">', 'noindex'],
    ['<meta name="robots" content="index, noimageindex, max-image-preview: none">', undefined],
    ['<meta name="googlebot" content="noindex">', undefined],
  ])('%s is %s', (head, expected) => expect(reason(withHead(head))).toBe(expected));

  it('is a redirect when a script is all that it has', () => {
    expect(reason('<title>Redirecting…</title><script>location.replace("/new/")</script>')).toBe('redirect');
    expect(reason('<title>Redirecting users</title><p>How to.')).toBeUndefined();
  });

  it.each([
    ['/404.html', 'Oops', 'not-found'],
    ['/404/', 'Oops', 'not-found'],
    ['/en/404.html', 'Oops', 'not-found'],
    ['/docs/404.html', 'Page not found | Acme', 'not-found'],
    ['/not_found.html', 'Not Found', 'not-found'],
    ['/blog/404.html', 'Fixing 404 errors', undefined],
    ['/room-404.html', 'Not found', undefined],
  ])('at %s, called %j, is %s', (url, title, expected) => {
    expect(reason(documentOf('<p>Text', '', title), url)).toBe(expected);
  });

  it('is empty without a title or text', () => {
    expect(['', ' <div></div>', '<title>Gallery</title>'].map((html) => reason(html))).toEqual([
      'empty',
      'empty',
      undefined,
    ]);
  });
});

describe('canonical links', () => {
  const page = (name, href, lang = 'en') =>
    documentOf(
      `<main><h1>${name}</h1>About ${name}</main>`,
      href ? `<link rel="canonical" href="${href}">` : '',
      name,
    ).replace('"en"', `"${lang}"`);
  const skipped = (site) => readSite(site).skipped;

  it.each([
    ['/a/', '/a/'],
    ['../a/index.html', ''],
    ['https://example.org/a/', ''],
    ['https://example.org/a', 'https://example.org/a'],
    ['http://www.example.org/docs/a/#top', 'https://example.org/docs/a/'],
    ['/docs/a/', 'https://example.org/docs/a/'],
  ])('skip a copy that names %s, where the original names %j', (href, own) => {
    expect(skipped({ '/a/': page('Original', own), '/b/': page('Copy', href) })).toEqual({
      '/b/': 'duplicate',
    });
  });

  it('match a URL however it is encoded', () => {
    expect(skipped({ '/caf%C3%A9/': page('A'), '/b/': page('B', '/café/') })).toEqual({ '/b/': 'duplicate' });
  });

  it('skip old versions that name the latest', () => {
    const href = 'https://example.org/latest/a/';
    const site = { '/latest/a/': page('A', href), '/a/': page('A', href), '/v1/a/': page('Old', href) };
    expect(skipped(site)).toEqual({ '/a/': 'duplicate', '/v1/a/': 'duplicate' });
  });

  it('skip a true copy of the home page', () => {
    expect(skipped({ '/': page('Home', '/'), '/home.html': page('Home', '/') })).toEqual({
      '/home.html': 'duplicate',
    });
  });

  it.each([
    ['a page that is not there', { '/a/': page('A', '/gone/') }],
    [
      'a page of another site',
      { '/a/': page('A', 'https://example.org/a/'), '/b/': page('B', 'https://example.com/a/') },
    ],
    ['each other', { '/a/': page('A', '/b/'), '/b/': page('B', '/a/') }],
    ['the original of a translation', { '/a/': page('A', '/a/'), '/fr/a/': page('Un', '/a/', 'fr') }],
    ['a query', { '/a/': page('A', '/a/'), '/b/': page('B', '/a/?p=2') }],
    ['the home page', { '/': page('Home', 'https://example.org/'), '/a/': page('A', 'https://example.org') }],
    [
      'one page, all of them',
      { '/blog/': page('Blog', '/blog/'), ...siteOf((name) => page(name, '/blog/')) },
    ],
    [
      'themselves, under a base that is also a folder',
      {
        '/a/': page('A', 'https://example.org/docs/a/'),
        '/docs/a/': page('Other', 'https://example.org/docs/docs/a/'),
      },
    ],
  ])('keep pages that name %s', (_, site) => expect(skipped(site)).toEqual({}));

  it('keep a copy whose original is skipped', () => {
    expect(
      skipped({ '/a/': withHead('<meta name="robots" content="noindex">'), '/b/': page('B', '/a/') }),
    ).toEqual({ '/a/': 'noindex' });
  });
});
