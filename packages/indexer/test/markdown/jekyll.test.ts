import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../test/support/files.js';
import { searchOf } from '../sources/bundle.js';

const page = (frontMatter = '') => `---\n${frontMatter}\n---\nwalrus\n`;

async function hitsOf(files, folder = '') {
  const search = await searchOf((indexer) => indexer.addMarkdown(join(tempDir(files), folder)));
  expect(search.report.warnings).toEqual([]);
  return (await search.hits('walrus', { limit: 100 })).sort((a, b) => (a.url < b.url ? -1 : 1));
}
const urlsOf = async (...input) => (await hitsOf(...input)).map(({ url }) => url);

test.each(['', '_posts'])('a post has its URL, date and tags, read from the folder %j', async (folder) => {
  const [hit] = await hitsOf({ '_posts/2024-03-25-first-post.md': page('tags: css html js') }, folder);
  expect(hit).toMatchObject({
    url: '/2024/03/25/first-post.html',
    title: 'First post',
    date: '2024-03-25T00:00:00.000Z',
    tags: ['css', 'html', 'js'],
  });
});

test('elsewhere a dated name gives the date alone, and a space is part of a tag', async () => {
  const hits = await hitsOf({
    'blog/2024-03-25-a.md': page('tags: big data'),
    'blog/2024-03-25-b/index.md': page('pubDate: 2020-01-02'),
  });
  expect(hits).toMatchObject([
    { url: '/blog/2024-03-25-a/', date: '2024-03-25T00:00:00.000Z', tags: ['big data'] },
    { url: '/blog/2024-03-25-b/', date: '2020-01-02T00:00:00.000Z' },
  ]);
});

const SITE = {
  'index.md': page(),
  'about.md': page(),
  'guide/index.md': page(),
  '_posts/2024-3-5-Hello World.md': page('categories: Web dev'),
  'news/_posts/old/2020-01-01-b.md': page('date: 2021-02-03 10:00:00 +0100\nslug: moved'),
  '_posts/2024-03-25-c.md': page('permalink: /:year/:slug/'),
  '_docs/deep/d.md': page(),
  '_notes/e.md': page(),
  '_includes/f.md': page(),
  '_pages/g.md': page('permalink: /g/'),
  'internal/h.md': page(),
  'staff/i.md': page(),
  'staff/open/j.md': page(),
};
const CONFIG = `
include: [_pages]
exclude: [internal/]
collections: { docs: { output: true }, notes: {} }
defaults:
  - { scope: { path: staff/open }, values: { search: true } }
  - { scope: { path: staff, type: pages }, values: { search: false } }
`;

// The URLs are those that Jekyll 4.3 gives the same files.
test.each([
  [
    'date',
    '/about.html /docs/deep/d.html /news/2021/02/03/moved.html /staff/open/j.html /web/dev/2024/03/05/Hello-World.html',
  ],
  ['pretty', '/about/ /docs/deep/d/ /news/2021/02/03/moved/ /staff/open/j/ /web/dev/2024/03/05/Hello-World/'],
  ['/blog/:y_day/:slug', '/about /blog/034/moved /blog/065/hello-world /docs/deep/d /staff/open/j'],
])('_config.yml says which files are pages, and where under "permalink: %s"', async (permalink, urls) => {
  const found = await urlsOf({ ...SITE, '_config.yml': `permalink: ${permalink}${CONFIG}` });
  expect(found).toEqual([...urls.split(' '), '/', '/2024/c/', '/g/', '/guide/'].sort());
});

test('a permalink may come from the defaults, above the folder that is read', async () => {
  const config = 'defaults: [{ scope: { path: "", type: posts }, values: { permalink: /posts/:title/ } }]';
  expect(await urlsOf({ '_config.yml': config, '_posts/2024-03-25-a.md': page() }, '_posts')).toEqual([
    '/posts/a/',
  ]);
});
