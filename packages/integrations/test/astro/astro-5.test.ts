import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { html } from '../../../../test/support/files.js';
import { testCloudflarePages, testEdgeMiddleware } from './support/adapter-suite.js';
import { testAstroAdd } from './support/add-suite.js';
import { getAstro, hostBuild, installAdapters, serveDev, testProject } from './support/astro.js';
import { describeDev } from './support/dev-suite.js';
import { configOf, journal, post } from './support/journal.js';
import { describeBuild } from './support/journal-suite.js';
import { describeTheme } from './support/theme-suite.js';
import { follow, query, urlsFor, useBrowser } from './support/visitor.js';

await installAdapters();
const astro = await getAstro(5);
const open = useBrowser();

describeBuild(astro, open);
describeDev(astro, open);
describeTheme(astro);
testCloudflarePages(astro);
testEdgeMiddleware(astro, '{ edgeMiddleware: true }');
testAstroAdd(astro, open);

test("leaves Astro able to find its store of entries again, once Vite's watcher has lost it", async () => {
  const project = testProject(astro, {
    ...journal,
    'astro.config.mjs': configOf(`vite: { plugins: [{ name: 'witness', configureServer({ watcher }) {
      watcher.on('unlink', (file) => console.log('Lost ' + file));
    } }] }`),
  });
  const { server, finds } = await serveDev(project);
  await finds('trains').toEqual(['/about/']);
  // Once an edit has shown, the watcher has the store for certain, and will report its deletion.
  project.write({ 'src/content/texts/about.md': post('About the journal', 'Written on barges.') });
  await finds('barges').toEqual(['/about/']);

  // On a slow disk the watcher may also take the store for deleted while the server starts.
  rmSync(join(project.dir, '.astro/data-store.json'));
  await expect.poll(server.log).toMatch(/Lost .*data-store\.json/);
  project.write({ 'src/content/texts/about.md': post('About the journal', 'Written on ferries.') });
  await finds('ferries').toEqual(['/about/']);
});

test('takes a list of collections, a config file and a deeper folder, with pages as files', async () => {
  const project = testProject(astro, {
    ...journal,
    'sitesift.config.json': '{ "out": "assets/find", "exclude": ["archive*", "archive/**"] }',
    // A TypeScript config is loaded through Vite, which has stopped by the time that the hooks run.
    'astro.config.ts': configOf(
      `base: '/a/b/', build: { format: 'file' } as const`,
      `{ collections: ['posts', 'psots'], tag: 'sitesift-search' }`,
    ),
    'src/Layout.astro': journal['src/Layout.astro'].replaceAll('site-search', 'sitesift-search'),
    // Astro 5 reads this front matter, which strict YAML refuses.
    'src/content/posts/wrapped.md': post('"A title on\ntwo lines"', 'Text.', 'tags: [\nwrens,\nlisted\n]'),
    // Nothing of this entry reaches its page as it was.
    'src/content/posts/shouted.md': post('Shouted', 'Oyez.', 'draft: true\nsearch: false'),
    'src/pages/archive/loud/[number].astro': `---
      import { getCollection } from 'astro:content';
      export const getStaticPaths = async () => (await getCollection('posts', ({ id }) => id === 'shouted')).map(({ body }) => ({ params: { number: '1' }, props: { text: body.toUpperCase() } }));
      ---
      <html><h1>Loud</h1>{Astro.props.text}</html>`.replaceAll(/^ +/gm, ''),
  });
  const log = await project.build();
  expect(log).toContain(
    'no page belongs to "psots". The collections with pages are: essays, legal, people, posts, texts, tools',
  );
  expect(log).toMatch(/\[WARN\].*which opt out of search: src\/content\/posts\/shouted\.md\. If/);
  const host = await hostBuild(project, '/a/b/');
  const bundle = `${host.url}assets/find/`;
  expect(await urlsFor(bundle, '')).toEqual([
    '/a/b/',
    '/a/b/fr/about.html',
    '/a/b/notes/2024/%C3%A9t%C3%A9/caf%C3%A9%201.5.html',
    '/a/b/notes/2024/dunes.html',
    '/a/b/notes/2024/otters.html',
    '/a/b/notes/2024/wrapped.html',
    '/a/b/old.html',
    '/a/b/plain.html',
    '/a/b/subscribe.html',
  ]);

  expect((await query(bundle, 'wrens')).hits).toMatchObject([
    { title: 'A title on two lines', tags: ['wrens', 'listed'] },
  ]);

  const { page, problems } = await open(host.url);
  await follow(
    page,
    'sparrows',
    'Café birds',
    '/a/b/notes/2024/%C3%A9t%C3%A9/caf%C3%A9%201.5.html',
    'sitesift-search',
  );
  expect(await page.evaluate(() => customElements.get('site-search'))).toBeUndefined();
  expect(problems).toEqual([]);
  await page.close();
});

test('a failure to index fails the build, with the cause in the log', async () => {
  const project = testProject(astro, {
    'astro.config.mjs': configOf('', `{ fields: { title: (data) => data.author.name } }`),
    'src/pages/index.astro': html('Home', '<p>Hello.</p>'),
    'src/pages/post.md': '---\ntitle: Post\n---\n\nText.',
  });
  const { code, log } = await project.command(['build']);
  expect(code).toBe(1);
  expect(log).toMatch(/\[ERROR\] \[sitesift\] .*post.*the field "title" could not be read/);
  expect(existsSync(join(project.dir, 'dist/sitesift/manifest.bin'))).toBe(false);
});

test('a wrong option stops Astro, and names the valid ones', async () => {
  const project = testProject(astro, { 'astro.config.mjs': configOf('', `{ colections: ['posts'] }`) });
  const { code, log } = await project.command(['build']);
  expect(code).toBe(1);
  expect(log).toMatch(
    /\[ERROR\] \[sitesift\] .*"colections": unknown option\. The valid ones are: .*collections, tag/,
  );
});
