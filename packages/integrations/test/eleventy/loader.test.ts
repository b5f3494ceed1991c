import { expect, test } from 'vitest';
import { addLoader } from '../../eleventy/loader.js';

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
  expect(addLoader(page.replace('@', ''), '/docs/sitesift')).toBe(page.replace('@', SCRIPT));
});

test.each([
  ['<head></head><p>No tag.</p>'],
  ['<head></head><code>&lt;site-search&gt;</code><!-- <site-search> --><site-search-help>'],
  [`<head>${SCRIPT}</head><site-search></site-search>`],
  ['<head></head><site-search></site-search><script type=module src="sitesift/site-search.js?v=2"></script>'],
])('%j is left as it is', (page) => {
  expect(addLoader(page, '/docs/sitesift')).toBe(page);
});
