import { expect, test } from 'vitest';
import { read } from './read.js';

test.each([
  ['index.md', '/', undefined, 'Home'],
  ['docs/_index.md', '/docs/', undefined, 'Docs'],
  ['docs\\getting-started\\INDEX.MD', '/docs/getting-started/', undefined, 'Getting started'],
  ['mes notes/e\u0301te\u0301 #1.markdown', '/mes%20notes/%C3%A9t%C3%A9%20%231/', undefined, 'Été #1'],
  ['api/v1.2.mdx', '/api/v1.2/', undefined, 'V1.2'],
  ['fr/guide.md', '/fr/guide/', 'fr', 'Guide'],
  ['zh-cn/index.md', '/zh-cn/', 'zh-cn', 'Home'],
  ['docs/pt_BR/a.md', '/docs/pt_BR/a/', 'pt-BR', 'A'],
  ['blog/_index.de.md', '/de/blog/', 'de', 'Blog'],
  ['os/path.md', '/os/path/', undefined, 'Path'],
  ['no-js/a.md', '/no-js/a/', undefined, 'A'],
  ['fields/id/a.md', '/fields/id/a/', undefined, 'A'],
  ['errors/404.md', '/errors/404/', undefined, '404'],
])('%s is at %s', (path, ...expected) => {
  const { url, language, title } = read('Text', path);
  expect([url, language, title]).toEqual(expected);
});

test.each([
  ['slug: new name', 'blog/a.md', '/blog/new%20name/'],
  ['Slug: 007', 'blog/a/index.md', '/blog/007/'],
  ['slug: guides/start', 'blog/a.md', '/guides/start/'],
  ['slug: /', 'intro.md', '/'],
  ['slug: home', 'fr/_index.md', '/fr/'],
  ['url: /about.html\nslug: b', 'a.md', '/about.html'],
  ['permalink: about/index.html', 'a.md', '/about/'],
])('%j moves %s to %s', (head, path, url) => expect(read(`---\n${head}\n---`, path).url).toBe(url));

test.each(['"/{{ title | slugify }}/"', '/:year/:title/'])(
  'the template %s is not taken for a URL',
  (value) => {
    expect(read(`---\npermalink: ${value}\n---`, 'a.md')).toMatchObject({
      url: '/a/',
      warnings: [expect.stringContaining('template')],
    });
  },
);

test('a script is not a URL', () => {
  expect(() => read('---\nurl: javascript:alert(1)\n---')).toThrow('page.md: the URL');
});

test.each([
  ['Text', '_drafts/a.md', 'draft'],
  ['Text', 'fr/404.md', 'not-found'],
  ['---\npermalink: false\n---', 'a.md', 'opted-out'],
  ['---\nheadless: true\n---', 'a.md', 'opted-out'],
  ['---\nbuild: { render: never }\n---', 'a.md', 'opted-out'],
  ['---\npassword: hunter2\n---', 'a.md', 'opted-out'],
  ['+++\nrender = false\n+++', 'a.md', 'opted-out'],
  ['---\nhead: [[meta, { name: robots, content: noindex }]]\n---', 'a.md', 'opted-out'],
  [' \n<!-- later -->', 'a.md', 'empty'],
])('%j in %s is skipped', (source, path, reason) => expect(read(source, path).skipped).toBe(reason));

test.each([
  ['hr/leave.md', 'Ask your manager for the form.', 'en'],
  ['hr/leave.md', 'Annual leave', undefined],
  ['hr/dopust.md', 'Zatražite godišnji odmor.', 'hr'],
  ['it/laptops.md', 'How to order a laptop', 'en'],
  [
    'it/inizio.md',
    'Come installare il programma con The Installer, in pochi minuti e senza fatica alcuna',
    'it',
  ],
  ['docs/uk/offices.md', 'London, Leeds', undefined],
  ['docs/uk/start.md', 'Початок роботи', 'uk'],
  ['fr/guide.md', 'This page awaits its translation.', 'fr'],
])('%s with %j has the language %s', (path, text, language) => {
  expect(read(text, path).language).toBe(language);
});
