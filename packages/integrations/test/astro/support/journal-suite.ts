import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject } from './astro.js';
import { configOf, journal } from './journal.js';
import { follow, query, urlsFor } from './visitor.js';

export const AWKWARD = `base: '/site', trailingSlash: 'never', i18n: { locales: ['en', 'fr'], defaultLocale: 'en' }`;

export const filesUnder = (dir) =>
  readdirSync(dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

/** What holds for the journal, served at `/site` without trailing slashes, whether it is built or live. */
export function testJournal(site, open) {
  const first = async (words, options = {}) => (await query(site.bundle, words, options)).hits[0];

  test('has the pages that a visitor can open, and no draft, error page, fragment or page that opted out', async () => {
    const urls = await urlsFor(site.bundle, '');
    expect(urls).toEqual([
      '/site',
      '/site/about',
      '/site/archive',
      '/site/archive/2',
      '/site/essays/privet',
      '/site/notes/2024/%C3%A9t%C3%A9/caf%C3%A9%201.5',
      '/site/notes/2024/dunes',
      '/site/notes/2024/otters',
      '/site/old.html',
      '/site/plain',
      '/site/shop/hoe',
      '/site/shop/rake',
      '/site/subscribe',
    ]);
    for (const url of urls) {
      expect([url, (await fetch(site.origin + url)).status]).toEqual([url, 200]);
    }
  });

  test("joins an entry's data to its page, keys that the schema drops included", async () => {
    expect(await first('mustelids')).toMatchObject({
      url: '/site/notes/2024/otters',
      title: 'Watching otters',
      description: 'Patience by the estuary',
      tags: ['mustelids', 'rivers'],
      date: '2024-03-05T00:00:00.000Z',
      collection: 'posts',
    });
    expect(await first('marram')).toMatchObject({ title: 'Crossing dunes', tags: ['coast', 'sand'] });
    expect(await first('trains')).toMatchObject({ title: 'About the journal', collection: 'texts' });
    expect(await first('lichen')).toMatchObject({ title: 'Plain page', tags: ['loose'] });
  });

  test("joins a page that is given only parts of its entry, and keeps it in its `<html>`'s language", async () => {
    expect(await first('samovars')).toMatchObject({
      url: '/site/essays/privet',
      title: 'A greeting from afar',
      tags: ['tea'],
      collection: 'essays',
    });
  });

  test("gives an entry's image at an address that resolves", async () => {
    const response = await fetch(new URL((await first('marram')).image, site.origin));
    expect(response.headers.get('content-type')).toBe('image/png');
  });

  test('does not take a page that shows an entry for the entry', async () => {
    for (const [word, title] of [
      ['wanderer', 'Welcome'],
      ['splendid', 'Subscribe'],
      ['sheet hoe', 'Archive 1'],
    ]) {
      const hit = await first(word);
      expect([hit.title, hit.tags, hit.collection]).toEqual([title, [], undefined]);
    }
  });

  test("filters by collection, and maps a custom loader's fields", async () => {
    const { facets } = await query(site.bundle, '', { facets: ['collection'] });
    expect(facets.collection).toEqual([
      { value: 'posts', count: 3 },
      { value: 'tools', count: 2 },
      { value: 'essays', count: 1 },
      { value: 'texts', count: 1 },
    ]);
    expect(await urlsFor(site.bundle, '', { filters: { maker: 'Sorrel Forge' } })).toEqual([
      '/site/shop/hoe',
    ]);
    expect(await first('fennel')).toMatchObject({ title: 'Garden rake', collection: 'tools' });
    expect(await urlsFor(site.bundle, 'wholesale')).toEqual([]);
  });

  test('keeps an index for each language', async () => {
    expect(await urlsFor(site.bundle, '', { language: 'fr' })).toEqual(['/site/fr/about']);
  });

  test('searches in a browser, and again after the router has swapped the page', async () => {
    const { page, problems } = await open(`${site.origin}/site`);
    await follow(page, 'marram', 'Crossing dunes', '/site/notes/2024/dunes');
    await page.waitForSelector('.aside');
    // The styles of an MDX entry's components travel through `astro:content`, which we wrap.
    await expect
      .poll(() => page.locator('.aside').evaluate((aside) => getComputedStyle(aside).color))
      .toBe('rgb(18, 52, 86)');
    await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
    await follow(page, 'wanderer', 'Welcome', '/site');
    await page.waitForSelector('text=Greetings');
    expect(await page.evaluate('window.isSameDocument')).toBe(true);
    expect(problems).toEqual([]);
    await page.close();
  });
}

export function describeBuild(astro, open) {
  describe('a build with a base, no trailing slashes, two languages and an adapter', () => {
    const site = { origin: '', bundle: '' };
    let project: ReturnType<typeof createProject>;
    let server: Awaited<ReturnType<typeof project.serve>>;
    let log = '';
    beforeAll(async () => {
      project = createProject(astro, {
        ...journal,
        'src/pages/clock.astro': '---\nexport const prerender = false;\n---\n<h1>On demand</h1>',
        'astro.config.mjs': configOf(`${AWKWARD}, adapter: node({ mode: 'standalone' })`),
      });
      log = await project.build();
      server = await project.serve('preview');
      Object.assign(site, { origin: server.origin, bundle: `${server.origin}/site/sitesift/` });
    });
    afterAll(async () => {
      await server?.close();
      project.remove();
    });

    testJournal(site, open);

    test("reports through Astro's logger, with no warning", () => {
      expect(log).toMatch(/\[sitesift\] Indexed 14 pages/);
      expect(log).not.toMatch(/\[(WARN|ERROR)\] \[(sitesift|content|vite)\]/);
    });

    test("leaves nothing of the entries' data in the pages, built or on demand", async () => {
      const leaks = filesUnder(join(project.dir, 'dist/client')).filter((file) =>
        /sitesift-note|Wholesale/.test(readFileSync(file, 'latin1')),
      );
      expect(leaks).toEqual([]);
      expect(await (await fetch(`${site.origin}/site/clock`)).text()).toMatch(/<h1>On demand<\/h1>$/);
    });
  });
}
