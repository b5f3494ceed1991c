import { expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { readFiles } from './site.js';

const listing = (...urls) => ({ 'index.json': urls.map((url) => ({ url, title: url, content: 'Text.' })) });
const built = (...paths) => Object.fromEntries(paths.map((path) => [path, html('Page', '<p>Text.</p>')]));
const BUILT = built('index.html', 'docs/index.html', 'docs/a/index.html', 'b.html');

test.each([
  'https://example.org/',
  'https://example.org/one/two/',
  'https://example.org/docs/',
  '//localhost:1313/blog/',
  '/my site/',
  '/',
  './',
])('finds the base %s from the built pages', async (base) => {
  const urls = ['', 'docs/', 'docs/a/', 'b.html'].map((path) => base + path);
  const result = await readFiles({ ...listing(...urls, 'https://example.net/docs/x/'), ...BUILT });
  expect(result.urls).toEqual(['/', '/b.html', '/docs/', '/docs/a/', 'https://example.net/docs/x/']);
  expect(result.warnings).toEqual([]);
});

test('without built pages, the sitemap or the flag gives the base, and a guess is owned up to', async () => {
  const json = listing('https://example.org/blog/posts/a/');
  const sitemap = ['en', 'fr']
    .map((lang) => `<loc>https://example.org/blog/${lang}/sitemap.xml</loc>`)
    .join('');
  expect((await readFiles({ ...json, 'sitemap.xml': sitemap })).urls).toEqual(['/posts/a/']);
  for (const baseUrl of ['https://example.org/blog', 'https://staging.example.org/blog/', '/blog/']) {
    expect((await readFiles(json, { baseUrl })).urls).toEqual(['/posts/a/']);
  }
  const guessed = await readFiles({ ...json, ...built('index.html') });
  expect(guessed.urls).toEqual(['/blog/posts/a/']);
  expect(guessed.warnings[0].cause).toContain('--base-url');
});

test('an image loses the base as its page does', async () => {
  const json = [{ url: '/blog/docs/a/', title: 'A', content: 'Text.', image: '/blog/a.png' }];
  expect((await (await readFiles({ 'index.json': json, ...BUILT })).hits())[0].image).toBe('/a.png');
});

test('a base that is no address is refused', async () => {
  await expect(readFiles(listing('/a/'), { baseUrl: 'ftp://example.org/' })).rejects.toThrow('--base-url');
});
