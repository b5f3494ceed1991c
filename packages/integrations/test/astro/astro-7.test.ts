import { basename, extname, join } from 'node:path';
import { expect, test } from 'vitest';
import { testCloudflareDev, testEdgeMiddleware } from './support/adapter-suite.js';
import { testAstroAdd } from './support/add-suite.js';
import { getAstro, hostBuild, serveDev, testProject } from './support/astro.js';
import { describeDev } from './support/dev-suite.js';
import { configOf, journal, post } from './support/journal.js';
import { describeBuild, filesUnder } from './support/journal-suite.js';
import { describeStarlight } from './support/starlight-suite.js';
import { describeTheme } from './support/theme-suite.js';
import { query, urlsFor, useBrowser } from './support/visitor.js';

const astro = await getAstro(7);
const open = useBrowser();

describeBuild(astro, open);
// This version needs no watcher to follow its store of entries.
describeDev(astro, open, ['**/content-modules.mjs', '**/data-store.json']);
describeTheme(astro);
testAstroAdd(astro, open);
describeStarlight(astro, open);
testCloudflareDev(astro);
testEdgeMiddleware(astro, "{ middlewareMode: 'edge' }");

test("follows a store of entries in chunks, though Vite's watcher does not see it", async () => {
  const project = testProject(astro, {
    ...journal,
    'astro.config.mjs': configOf(`
      experimental: { collectionStorage: 'chunked' },
      vite: { server: { watch: { ignored: ['**/.astro/**'] } } }`),
  });
  const { finds } = await serveDev(project);
  await finds('trains').toEqual(['/about/']);
  project.write({ 'src/content/posts/lemurs.md': post('New', 'Lemurs leap.') });
  await finds('lemurs').toEqual(['/notes/2024/lemurs/']);
});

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

// Not a part of the build above: with its experimental flags, the originals are kept.
test("gives a hit the optimised copy of its entry's image, not the site's, and keeps no original", async () => {
  const fallback = '<meta property="og:image" content="/fallback.png" />';
  const project = testProject(astro, {
    ...journal,
    'src/Layout.astro': journal['src/Layout.astro'].replace('<title>', `${fallback}$&`),
    // Here the image is only a path in front matter, and the layout imports it.
    'src/pages/ferns.md': post('Ferns', 'Fronds unfurl.', 'layout: ../Ferns.astro\nimage: ./frond.png'),
    'src/frond.png': Buffer.concat([journal['src/content/posts/cover.png'], Buffer.alloc(2)]),
    'src/Ferns.astro': `---\nimport frond from './frond.png';\n---\n<html lang="en"><header><img src={frond.src} alt="" /></header><slot /></html>`,
    'astro.config.mjs': configOf(''),
  });
  await project.build();
  const covers = filesUnder(join(project.dir, 'dist/_astro')).filter((file) => file.includes('cover'));
  expect(covers.map(extname)).toEqual(['.webp']);
  const host = await hostBuild(project);
  const { hits } = await query(`${host.url}sitesift/`, 'mustelids');
  expect(new URL(hits[0].image, host.url).pathname).toBe(`/_astro/${basename(covers[0])}`);
  const [ferns] = (await query(`${host.url}sitesift/`, 'fronds')).hits;
  expect(ferns.image).toMatch(/\/_astro\/frond\.[\w-]+\.png$/);
});
