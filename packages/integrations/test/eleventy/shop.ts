/** A site whose data is mostly not about its pages, with what every version of Eleventy must make of it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { config, note, query, scriptsIn, urls } from './project.js';

const HAND_WRITTEN = html('By hand', '<site-search></site-search><p>Antique markup.</p>');
const raw = (permalink, text) =>
  `---\npermalink: ${permalink}\nlayout: false\neleventyAllowMissingExtension: true\n---\n${text}`;
const headed = (heading, text, more = '') => `---\n${more}\n---\n# ${heading}\n\n${text}\n`;

const FILES = {
  'eleventy.config.mjs': config(
    `{ fields: { aisle: (data) => data.categories?.[0] && data.page.fileSlug === 'kettles' ? 'by the zeppelin' : '' } }`,
    `eleventy.addCollection('showInSitemap', (api) => api.getAll());
     eleventy.addCollection('sitemap', (api) => api.getAll());
     eleventy.addCollection('allPosts', (api) => api.getFilteredByTag('posts'));
     eleventy.addCollection('feed', (api) => api.getFilteredByTag('posts'));
     eleventy.addCollection('products', (api) => api.getFilteredByGlob('./products/*'));
     eleventy.addPassthroughCopy({ 'www/hand.htm': 'hand.htm' });`,
  ),
  '_includes/page.njk': `---
title: My Shop
description: Everything under one roof
image: /logo.png
keywords: [bargains]
---
<!doctype html><html lang="en"><head><meta charset="utf-8"></head><body><main>{{ content | safe }}</main></body></html>`,
  '_includes/members.njk': '---\nlayout: page.njk\nsearch: false\n---\n{{ content | safe }}',
  '_data/categories.json': '["hardware", "haberdashery"]',
  '_data/summary.json': '{ "total": 3 }',
  '_data/topics.json': '["copper", "enamel"]',

  'products/products.json': '{ "title": "Product" }',
  'products/kettles.md': headed('Kettles', 'They whistle.'),
  'products/buttons.md': headed('Buttons', 'They fasten.', 'categories: [haberdashery]\nimage: /buttons.png'),
  'hours.md': headed('Hours', 'We open at dawn.', 'eleventyExcludeFromCollections: true'),
  'index.md': headed('Welcome', 'Come inside.', 'title: My Shop'),
  'topic.njk': `---
pagination: { data: topics, size: 1, alias: tag }
permalink: /topics/{{ tag }}/
eleventyExcludeFromCollections: true
---
<h1>Topic {{ tag | length }}{{ tag | first }}</h1><p>A shelf of things.</p>`,
  'trail.11ty.mjs': `export const data = { title: 'Trail', eleventyComputed: { breadcrumbs: (data) => data.collections.posts } };
    export const render = () => '<p>Circular crumbs.</p>';`,

  'posts/posts.json': '{ "tags": "posts" }',
  'posts/sale.md': note('Sale', 'Prices tumble.', 'tags: [money, iOS]'),
  'posts/move.md': note('Move', 'New premises.', 'collection: News'),
  ...Object.fromEntries(
    ['oven', 'lamp', 'sofa'].map((name) => [
      `reviews/${name}.md`,
      note(name, `A fine ${name}.`, `tags: [review, ${name}s]`),
    ]),
  ),

  'lounge.md': note('Lounge', 'Classified.', 'layout: members.njk'),
  'unlisted.md': note('Unlisted', 'Classified.', 'unlisted: true'),
  'robots.md': note('Robots', 'Classified.', 'robots: noindex'),
  'unpublished.md': note('Unpublished', 'Classified.', 'publish: false'),
  'wrapped.md': '---\ntitle: "A title that\nwraps"\ntags: [\nloose,\nlist\n]\n---\nLenient parsing.',

  'bare.njk': raw('/bare', html('Bare', '<site-search></site-search><p>Unusual name.</p>')),
  'php.njk': raw('/form.php', `<?php $db->connect('classified'); ?>${html('Form', '<p>Unusual name.</p>')}`),
  'xhtml.njk': raw('/strict.xhtml', `<?xml version="1.0"?>${html('Strict', '<p>Unusual name.</p>')}`),
  'redirects.njk': raw('/_redirects', '/classified /new 301'),
  'api.njk': raw('/api.php', '<?php echo "<p>classified</p>";'),
  'www/hand.htm': HAND_WRITTEN,
};

export function testShop({ project, build }) {
  let dir = '';
  let log = '';
  const hit = async (text) => (await query(dir, text)).hits[0];
  const filtered = (filters) => urls(dir, '', { filters });

  beforeAll(async () => {
    dir = project(FILES);
    log = (await build(dir)).stderr;
  });

  test("a default title, from a layout or a folder, gives way to the page's heading", async () => {
    expect((await hit('whistle')).title).toBe('Kettles');
    expect((await hit('dawn')).title).toBe('Hours');
    expect((await hit('inside')).title).toBe('My Shop');
  });

  test("global and layout data are no page's words, description or image", async () => {
    for (const word of ['hardware', 'bargains', 'roof']) expect(await urls(dir, word)).toEqual([]);
    const kettles = await hit('kettles');
    expect(kettles.excerpt).toBe('They whistle.');
    expect([kettles.description, kettles.image]).toEqual([undefined, undefined]);
    expect(await urls(dir, 'haberdashery')).toEqual(['/products/buttons/']);
    expect((await hit('fasten')).image).toBe('/buttons.png');
  });

  test('a field function still sees the whole cascade', async () => {
    expect(await urls(dir, 'zeppelin')).toEqual(['/products/kettles/']);
  });

  test('a pagination alias is no tag', async () => {
    expect((await query(dir, 'shelf')).hits.map(({ tags }) => tags)).toEqual([[], []]);
  });

  test('visitors see sections and topics, each once, and no internal collection', async () => {
    expect(await hit('tumble')).toMatchObject({ collection: 'posts', tags: ['money', 'iOS'] });
    expect(await hit('lamp')).toMatchObject({ collection: 'review', tags: ['lamps'] });
    expect((await hit('whistle')).collection).toBe('products');
    expect((await hit('premises')).collection).toBe('News');
    expect((await hit('inside')).collection).toBeUndefined();
    const { facets } = await query(dir, '', { facets: true });
    const values = (name) => facets[name].map(({ value }) => value).sort();
    expect(Object.keys(facets).sort()).toEqual(['collection', 'tags']);
    expect(values('collection')).toEqual(['News', 'posts', 'products', 'review']);
    expect(values('tags')).toEqual(['iOS', 'lamps', 'list', 'loose', 'money', 'ovens', 'sofas']);
  });

  test('every collection and tag can be filtered by, shown or not', async () => {
    const posts = ['/posts/move/', '/posts/sale/'];
    for (const collection of ['posts', 'allPosts', 'feed'])
      expect(await filtered({ collection })).toEqual(posts);
    expect(await filtered({ tags: 'posts' })).toEqual(posts);
    expect(await urls(dir, 'collection:allPosts')).toEqual(posts);
    expect(await filtered({ collection: 'money' })).toEqual(['/posts/sale/']);
    expect(await filtered({ collection: 'showInSitemap' })).toContain('/');
  });

  test("a layout's opt-out, other tools' opt-outs and server code stay out", async () => {
    expect(await urls(dir, 'classified')).toEqual([]);
  });

  test('data that Eleventy could use does not stop the build', async () => {
    expect((await hit('lenient')).title).toBe('A title that wraps');
    expect((await hit('crumbs')).title).toBe('Trail');
    expect(log).toMatch(/trail\.11ty\.mjs: "breadcrumbs" is left out of search/);
  });

  test('HTML is a page whatever its name', async () => {
    expect(await urls(dir, 'unusual')).toEqual(['/bare', '/form.php', '/strict.xhtml']);
    expect(scriptsIn(dir, '_site/bare')).toEqual(['/sitesift/site-search.js']);
  });

  test('a copy gets the loader, and its source does not', async () => {
    expect(await urls(dir, 'markup')).toEqual(['/hand.htm']);
    expect(scriptsIn(dir, '_site/hand.htm')).toEqual(['/sitesift/site-search.js']);
    expect(readFileSync(join(dir, 'www/hand.htm'), 'utf8')).toBe(HAND_WRITTEN);
  });
}
