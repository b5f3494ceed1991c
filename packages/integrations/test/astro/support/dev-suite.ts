import { existsSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createSearch } from '../../../../client/src/node.js';
import { createProject } from './astro.js';
import { configOf, journal, post } from './journal.js';
import { AWKWARD, testJournal } from './journal-suite.js';
import { pollUrls, urlsFor } from './visitor.js';

/** An integration that is slow to take in a new route. Before ours it delays the news, and after ours the page. */
const DAWDLER = `{ name: 'dawdler', hooks: { async 'astro:routes:resolved'({ routes }) {
  if (routes.some(({ pattern }) => pattern === '/fresh')) await new Promise((go) => setTimeout(go, 700));
} } }`;

/** On a fresh checkout, Vite's watcher may or may not see what Astro generates. It never sees `unwatched`. */
export function describeDev(astro, open, unwatched = ['**/content-modules.mjs']) {
  describe('the dev server, on a fresh checkout', () => {
    const site = { origin: '', bundle: '' };
    let project: ReturnType<typeof createProject>;
    let server: Awaited<ReturnType<typeof project.serve>>;
    const finds = (word) => pollUrls(site.bundle, word);

    beforeAll(async () => {
      const vite = JSON.stringify({ server: { watch: { ignored: unwatched } } });
      const config = configOf(`${AWKWARD}, vite: ${vite}`);
      project = createProject(astro, {
        ...journal,
        // Lists each request that reaches Astro.
        'src/middleware.js': `import { appendFileSync } from 'node:fs';
          export function onRequest({ url }, next) {
            appendFileSync('node_modules/requests', url.pathname + '\\n');
            return next();
          }`,
        'secret.bin': 'Not for visitors',
        'astro.config.mjs': config.replace(/sitesift\(.*?\)(?=\],)/s, `${DAWDLER}, $&, ${DAWDLER}`),
      });
      server = await project.serve('dev');
      Object.assign(site, { origin: server.origin, bundle: `${server.origin}/site/sitesift/` });
      await vi.waitFor(async () => expect(await urlsFor(site.bundle, '')).toHaveLength(13), 120_000);
      await vi.waitFor(() => expect(server.log()).toMatch(/Indexed 14 pages/), 120_000);
    });
    afterAll(async () => {
      await server?.close();
      project.remove();
    });

    test('builds nothing, and logs no line for each page that it reads', () => {
      expect(existsSync(join(project.dir, 'dist'))).toBe(false);
      expect(server.log()).not.toMatch(/\[200\]|\[ERROR\]/);
    });

    describe('after a first visit', () => {
      // Vite may reload its first visitor, for the packages that it then bundles or for a change during the start.
      beforeAll(async () => {
        const { page } = await open(`${site.origin}/site`);
        await page.waitForLoadState('networkidle');
        await page.close();
      });
      testJournal(site, open);
    });

    test("sends a visitor the page without the middleware's note", async () => {
      const html = await (await fetch(`${site.origin}/site/shop/rake`)).text();
      expect(html).toContain('Garden rake');
      expect(html).not.toContain('sitesift-note');
    });

    test.each(['../secret.bin', '..%2Fsecret.bin', '%2e%2e%5csecret.bin', 'missing.bin'])(
      "serves no file for %s in the bundle's folder",
      async (name) => {
        // Not `fetch`, which would resolve the dots before it asks.
        const response = await new Promise((resolve) =>
          get(site.origin, { path: `/site/sitesift/${name}` }, resolve),
        );
        expect([response.statusCode, await text(response)]).toEqual([404, 'Not found']);
      },
    );

    test('reads again only the page of an entry that is edited, and none for a temporary file', async () => {
      const requests = join(project.dir, 'node_modules/requests');
      rmSync(requests);
      project.write({ 'src/half-written.tmp': '' });
      project.write({ 'src/content/texts/about.md': post('About the journal', 'Written on ferries.') });
      await finds('ferries').toEqual(['/site/about']);
      expect(await urlsFor(site.bundle, 'trains')).toEqual([]);
      expect(readFileSync(requests, 'utf8')).toBe('/site/about\n');
    });

    test('follows an entry that is added, opts out and back in, and is deleted', async () => {
      const file = 'src/content/posts/new.mdx';
      project.write({ [file]: post('New', 'Lemurs leap.') });
      await finds('lemurs').toEqual(['/site/notes/2024/new']);
      project.write({ [file]: post('New', 'Lemurs leap.', 'search: false') });
      await finds('lemurs').toEqual([]);
      project.write({ [file]: post('New', 'Lemurs sleep.') });
      await finds('lemurs').toEqual(['/site/notes/2024/new']);
      rmSync(join(project.dir, file));
      await finds('lemurs').toEqual([]);
    });

    test('follows a Markdown entry that is added, which changes only the store', async () => {
      project.write({ 'src/content/posts/newer.md': post('Newer', 'Tapirs wade.') });
      await finds('tapirs').toEqual(['/site/notes/2024/newer']);
    });

    test('follows pages, components and public files', async () => {
      project.write({
        'src/pages/fresh.md': post('Fresh', 'Puffins dive.', 'layout: ../Layout.astro'),
        'src/Aside.astro': '<div>Beware of jellyfish. <slot /></div>',
        'public/old.html': journal['public/old.html'].replace('Fossil', 'Ammonite'),
      });
      rmSync(join(project.dir, 'src/pages/plain.md'));
      await finds('puffins').toEqual(['/site/fresh']);
      await finds('jellyfish').toEqual(['/site/notes/2024/dunes']);
      await finds('ammonite').toEqual(['/site/old.html']);
      await finds('lichen').toEqual([]);
    });

    test('gives an image whose address a page makes of `Astro.url` as a path', async () => {
      project.write({
        'src/pages/quay.astro': `<html lang="en"><meta property="og:image" content={new URL('/site/quay.png', Astro.url)}>
          <main><h1>Quay</h1><p>Cormorants dry their wings.</p></main></html>`,
      });
      await finds('cormorants').toEqual(['/site/quay']);
      const { hits } = await (await createSearch({ bundle: site.bundle })).query('cormorants');
      expect(hits[0].image).toBe('/site/quay.png');
    });

    test('keeps searching while a page is broken, and reads it once it is mended', async () => {
      const file = 'src/pages/subscribe.astro';
      project.write({ [file]: '---\nthrow new Error("Half-written");\n---' });
      await vi.waitFor(async () => {
        expect(await urlsFor(site.bundle, 'splendid')).toEqual(['/site/subscribe']);
        expect(server.log()).toContain('/subscribe failed to render');
      }, 60_000);
      // Vite's watcher drops a save that comes within 50 ms of the last, so save until Astro has the page.
      await vi.waitFor(
        async () => {
          project.write({ [file]: journal[file].replace('<Content />', '<p>By pigeon.</p>') });
          expect(await (await fetch(`${site.origin}/site/subscribe`)).text()).toContain('By pigeon.');
        },
        { interval: 200, timeout: 60_000 },
      );
      await finds('pigeon').toEqual(['/site/subscribe']);
    });
  });
}
