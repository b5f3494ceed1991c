import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../../../test/support/files.js';
import { testAstroAdd } from './support/add-suite.js';
import { getAstro, hostBuild, testProject } from './support/astro.js';
import { configOf, journal, post } from './support/journal.js';
import { describeBuild, describeDev, filesUnder } from './support/journal-suite.js';
import { follow, query, urlsFor, useBrowser } from './support/visitor.js';

const astro = await getAstro(7);
const open = useBrowser();

describeBuild(astro, open);
describeDev(astro, open);
testAstroAdd(astro, open);

test("joins entries to pages that are rendered on threads, by i18n's fallback, or not again", async () => {
  const route = 'src/pages/notes/[year]/[...slug].astro';
  const project = testProject(astro, {
    ...journal,
    [route]: journal[route].replace('props: {', 'cacheKey: String(post.digest), props: {'),
    'astro.config.mjs': configOf(`
      build: { format: 'preserve' },
      i18n: { locales: ['en', 'fr'], defaultLocale: 'en', fallback: { fr: 'en' }, routing: { fallbackType: 'rewrite' } },
      experimental: { parallelPrerender: true, incrementalBuild: true }`),
  });
  await project.build();
  expect(await project.build()).toMatch(/otters.* \((restored|cached)\)/);

  const host = await hostBuild(project);
  const bundle = `${host.url}sitesift/`;
  const { hits } = await query(bundle, 'mustelids', { language: '*' });
  expect(hits.map(({ url, title }) => [url, title]).sort()).toEqual([
    ['/fr/notes/2024/otters.html', 'Watching otters'],
    ['/notes/2024/otters.html', 'Watching otters'],
  ]);
  expect(await urlsFor(bundle, 'orchids | truffles | calamity', { language: '*' })).toEqual([]);
  expect(await (await fetch(`${host.url}notes/2024/otters.html`)).text()).not.toContain('sitesift-note');
});

test('neither keeps nor links to the original of an image that Astro has optimised', async () => {
  const project = testProject(astro, { ...journal, 'astro.config.mjs': configOf('') });
  await project.build();
  const files = filesUnder(join(project.dir, 'dist/_astro'));
  expect(files.filter((file) => file.includes('cover')).map(extname)).toEqual(['.webp']);
  const { hits } = await query(`${(await hostBuild(project)).url}sitesift/`, 'mustelids');
  expect(hits.map(({ title, image }) => [title, image])).toEqual([['Watching otters', undefined]]);
});

/** The first code block of the docs that starts with a comment naming this file. */
function documented(file) {
  const blocks = readFileSync(join(root, 'docs/astro.md'), 'utf8').split(/^```\w*\n/m);
  return blocks.find((block) => block.split('\n')[0].includes(file) && /starlight|--sl-/.test(block));
}

const starlightDocs = {
  // Astro compiles the packages that the project lists.
  'package.json': '{ "type": "module", "dependencies": { "@astrojs/starlight": "*", "sitesift": "*" } }',
  'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/content.config.js': `
    import { defineCollection } from 'astro:content';
    import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  'src/content/docs/index.md': post('Overview', 'Start with the keel.', 'tags: [basics]'),
  'src/content/docs/guides/sails.mdx': post('Sails', '## Reefing\n\nShorten sail before the squall.'),
  'src/content/docs/draft.md': post('Draft', 'Barnacles.', 'draft: true'),
  'src/content/docs/hidden.md': post('Hidden', 'Contraband.', 'search: false'),
  'src/content/docs/unsearched.md': post('Unsearched', 'Stowaways.', 'pagefind: false'),
};

test("replaces Starlight's search as the docs say, in a build and under the dev server", async () => {
  const names = ['astro.config.mjs', 'src/components/Search.astro'];
  const project = testProject(astro, {
    ...starlightDocs,
    ...Object.fromEntries(names.map((name) => [name, documented(name)])),
  });
  await project.build();
  const host = await hostBuild(project);
  const { hits } = await query(`${host.url}sitesift/`, '', { sort: 'title' });
  expect(hits).toMatchObject([
    { url: '/', title: 'Overview', tags: ['basics'], collection: 'docs' },
    { url: '/guides/sails/', title: 'Sails', collection: 'docs' },
  ]);

  const { page, problems } = await open(host.url);
  await page.locator('sitesift-search [part=trigger]').click();
  await follow(page, 'squall', 'Sails', '/guides/sails/', 'sitesift-search');
  expect(problems).toEqual([]);
  await page.close();

  const server = await project.serve('dev');
  onTestFinished(server.close);
  const finds = (word) => expect.poll(() => urlsFor(`${server.origin}/sitesift/`, word), { timeout: 90_000 });
  await finds('keel').toEqual(['/']);
  project.write({ 'src/content/docs/guides/knots.md': post('Knots', 'Tie a bowline.') });
  await finds('bowline').toEqual(['/guides/knots/']);
}, 300_000);

test("leaves the name `site-search` to Starlight's own search, unasked", async () => {
  const project = testProject(astro, {
    ...starlightDocs,
    'src/content/docs/find.md': post('Find', '<sitesift-search></sitesift-search>'),
    'astro.config.mjs': `
      import starlight from '@astrojs/starlight';
      import sitesift from 'sitesift';
      export default { base: '/boats', integrations: [sitesift(), starlight({ title: 'Boats' })] };`,
  });
  await project.build();
  const { page, problems } = await open(`${(await hostBuild(project, '/boats/')).url}find/`);
  await follow(page, 'squall', 'Sails', '/boats/guides/sails/', 'sitesift-search');
  await page.locator('site-search [data-open-modal]').click();
  await page.waitForSelector('site-search dialog[open]');
  expect(problems).toEqual([]);
  await page.close();
});
