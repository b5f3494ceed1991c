import { beforeAll, expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { build, config, eleventy, note, project, query, urls } from './project.js';

let dir = '';
const hit = async (text) => (await query(dir, text)).hits[0];
const inCollection = (collection) => urls(dir, '', { filters: { collection } });

beforeAll(async () => {
  dir = project({
    'eleventy.config.mjs': config(
      `{ exclude: ['private/**'], fields: {
        author: { from: 'author.name', filter: true },
        shelf: (data) => data.library.shelves[data.page.fileSlug],
      } }`,
      `eleventy.addCollection('featured', (api) => api.getAll().filter(({ data }) => data.featured));
       eleventy.addCollection('tagNames', () => ['green', null]);
       eleventy.addPreprocessor('drafts', '*', (data) => (data.unfinished ? false : undefined));
       eleventy.addPassthroughCopy({ 'static/old.htm': 'old page.htm' });
       eleventy.addTemplate('virtual.md', 'A phantom page.', { title: 'Virtual' });`,
    ),
    '_data/library.json': '{ "shelves": { "sencha": "mezzanine" } }',
    '_data/fruits.json': '["quince", "medlar", "damson"]',
    'teas/teas.json': '{ "tags": "teas", "author": { "name": "The Editors" } }',
    'teas/sencha.md': note(
      'Sencha',
      'Steamed leaves.',
      'description: Grassy and bright\ntags: [green]\nfeatured: true\ndate: 2024-03-05',
    ),
    'teas/2023-01-02-assam.md': note('Assam', 'Malty leaves, unlike sencha.', 'tags: black, strong'),
    'teas/hermit.md': note('Hermit', 'Solitary leaves.', 'eleventyExcludeFromCollections: true'),
    'teas/shy.md': note('Shy', 'Bashful leaves.', 'tags: green\neleventyExcludeFromCollections: [teas]'),
    'teas/crème brûlée.md': note('Custard', 'Scorched leaves.', 'date: Last Modified'),
    'fruit.njk': `---
tags: fruit
pagination: { data: fruits, size: 1, alias: fruit }
permalink: /fruit/{{ fruit }}/
eleventyComputed:
  title: All about {{ fruit }}
  search: "{{ fruit != 'damson' }}"
---
<p>It grows on trees.</p>`,
    'script.11ty.mjs': `export const data = { title: 'Scripted' }; export const render = () => '<p>Generated prose.</p>';`,
    'hidden.md': note('Hidden', 'Classified.', 'search: false\neleventyExcludeFromCollections: true'),
    'inner/inner.json': '{ "search": false }',
    'inner/a.md': note('Inner', 'Classified.'),
    'unfinished.md': note('Unfinished', 'Classified.', 'unfinished: true'),
    'marked.md': note('Marked', 'Published all the same.', 'draft: true'),
    'nowhere.md': note('Nowhere', 'Classified.', 'permalink: false'),
    'private/a.md': note('Private', 'Classified.'),
    'feed.njk': '---\npermalink: feed.xml\nlayout: false\n---\n<feed><title>Classified</title></feed>',
    'static/old.htm': html('Copied', '<p>Antique markup.</p>'),
    '_site/stale/index.html': html('Stale', '<p>Classified.</p>'),
  });
  await build(dir);
});

test('indexes the HTML pages of this build, and no others', async () => {
  expect(await urls(dir)).toEqual([
    '/fruit/medlar/',
    '/fruit/quince/',
    '/marked/',
    '/old%20page.htm',
    '/script/',
    '/teas/2023-01-02-assam/',
    '/teas/cr%C3%A8me%20br%C3%BBl%C3%A9e/',
    '/teas/hermit/',
    '/teas/sencha/',
    '/teas/shy/',
    '/virtual/',
  ]);
  expect(await urls(dir, 'classified')).toEqual([]);
});

test('title, description and tags come from the cascade, and a title outranks the text', async () => {
  expect(await hit('grassy')).toMatchObject({
    title: 'Sencha',
    description: 'Grassy and bright',
    tags: ['green'],
    collection: 'teas',
  });
  expect(await hit('strong')).toMatchObject({ title: 'Assam', tags: ['black', 'strong'] });
  expect((await query(dir, 'sencha')).hits.map(({ title }) => title)).toEqual(['Sencha', 'Assam']);
  expect((await hit('generated')).title).toBe('Scripted');
});

test('each page of a pagination has its own computed data', async () => {
  expect(await hit('medlar')).toMatchObject({
    url: '/fruit/medlar/',
    title: 'All about medlar',
    collection: 'fruit',
  });
});

test('collections are a filter, less those that a page is excluded from', async () => {
  expect(await inCollection('featured')).toEqual(['/teas/sencha/']);
  expect(await inCollection('green')).toEqual(['/teas/sencha/', '/teas/shy/']);
  expect(await inCollection('teas')).toHaveLength(3);
  expect(await inCollection('all')).toEqual([]);
  expect(await hit('solitary')).toMatchObject({ title: 'Hermit' });
  expect((await hit('solitary')).collection).toBeUndefined();
});

test('fields reach directory and global data', async () => {
  expect(await urls(dir, '', { filters: { author: 'The Editors' } })).toHaveLength(5);
  expect((await hit('mezzanine')).title).toBe('Sencha');
});

test('a date is one that the author gave, as Eleventy resolved it', async () => {
  expect((await hit('steamed')).date).toMatch(/^2024-03-05/);
  expect((await hit('malty')).date).toMatch(/^2023-01-02/);
  expect((await hit('scorched')).date).toMatch(/^\d{4}-/);
  expect((await hit('solitary')).date).toBeUndefined();
});

test("the site's own data schema still runs", async () => {
  const { status, stderr } = await eleventy(
    project({
      'a.md': note('A', 'Text.'),
      'a.11tydata.mjs': `export default { eleventyDataSchema(data) { throw new Error(data.title + ' is refused'); } };`,
    }),
  );
  expect(status).toBe(1);
  expect(stderr).toContain('A is refused');
});
