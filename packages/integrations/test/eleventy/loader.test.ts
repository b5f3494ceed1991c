import { expect, test } from 'vitest';
import { addLoader, addLoaderToBytes } from '../../eleventy/loader.js';

const LOADER = { bundle: '/docs/sitesift' };
const SCRIPT = '<script type="module" src="/docs/sitesift/site-search.js" blocking="render"></script>';

test.each([
  ['<head><title>A</title>@</head><site-search></site-search>'],
  ['<HEAD>@</HEAD><SITE-SEARCH\nmode=modal></SITE-SEARCH>'],
  ['<head><script>"</head>"</script><!-- </head> -->@</head><sitesift-search></sitesift-search>'],
  ['<!doctype html><title>Minified</title>@<site-search></site-search>'],
  [
    '<html><head><noscript><img src="a.gif"></noscript><meta charset=utf-8>@<body><site-search></site-search>',
  ],
  ['@Find: <site-search></site-search>'],
  ['<head><script src="/js/site-search.js"></script>@</head><site-search></site-search>'],
])('the script goes at the @ in %j', (page) => {
  expect(addLoader(page.replace('@', ''), 'index.html', LOADER)).toBe(page.replace('@', SCRIPT));
});

test.each([
  ['<head></head><p>No tag.</p>'],
  ['<head></head><code>&lt;site-search&gt;</code><!-- <site-search> --><site-search-help>'],
  [`<head>${SCRIPT}</head><site-search></site-search>`],
  ['<head></head><site-search></site-search><script type=module src="sitesift/site-search.js?v=2"></script>'],
])('%j is left as it is', (page) => {
  expect(addLoader(page, 'index.html', LOADER)).toBe(page);
});

test('the script stays out of PHP code', () => {
  const page = '<?php $site->open(); ?><!doctype html><head><?= $a->b ?>@</head><site-search></site-search>';
  expect(addLoader(page.replace('@', ''), 'a.php', LOADER)).toBe(page.replace('@', SCRIPT));
});

test.each([
  ['UTF-8 with a byte order mark', '\ufeff', 'utf8'],
  ['Latin-1', '', 'latin1'],
])('a file in %s keeps its other bytes', (_, start, encoding) => {
  const page = (script) =>
    Buffer.from(`${start}<!doctype html><head><title>Crème</title>${script}</head><site-search>`, encoding);
  expect(addLoaderToBytes(page(''), 'a.html', LOADER)).toEqual(page(SCRIPT));
});

test("Vite is told to leave the script alone, be it ours or the owner's", () => {
  const marked = `<head>${SCRIPT.replace('<script', '<script vite-ignore=""')}</head><site-search>`;
  for (const page of ['<head></head><site-search>', `<head>${SCRIPT}</head><site-search>`, marked]) {
    expect(addLoader(page, 'a.html', { ...LOADER, isUnderVite: true })).toBe(marked);
  }
});
