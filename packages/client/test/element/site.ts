import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { createIndexer } from '../../../../dist/indexer.js';
import { launchBrowser, openPage } from '../../../../test/support/browser.js';
import { html, tempDir, writeFiles } from '../../../../test/support/files.js';
import { startHost } from '../../../../test/support/host.js';

export const LOADER = '<script type="module" src="/sitesift/site-search.js"></script>';
export const HISTORY_KEY = 'sitesift:history:/sitesift/';
export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

const note = (number) => ({
  url: `/notes/${number}/`,
  title: `Field note ${number}`,
  body: '<p>A diary entry from the allotment.</p>',
  data: { tags: [`plot${number}`], date: `2020-01-${number}`, year: 2020 },
  collections: ['notes'],
});

/** "compost" finds the first four, with Compost first. "diary" finds the twelve notes. */
export const PAGES = [
  {
    url: '/guide/compost/',
    title: 'Compost',
    body: `<p>Good compost needs air. ${'Turn the heap and keep it damp. '.repeat(12)}</p>
      <h2 id="hot">Hot compost</h2><p>Hot compost is ready in weeks.</p>`,
    data: { tags: ['soil', 'basics'], date: '2024-03-01', image: '/heap.svg', author: 'Ada', year: 2024 },
    collections: ['guide'],
  },
  {
    url: '/guide/mulch/',
    title: 'Mulch',
    body: '<p>Spread compost under shrubs, then spread straw over the compost.</p>',
    data: { tags: ['soil'], date: '2023-05-01', year: 2023 },
    collections: ['guide'],
  },
  {
    url: '/blog/worms/',
    title: 'Keeping worms',
    body: '<p>Earthworms turn scraps into compost within a season or two.</p>',
    data: { tags: ['wildlife'], date: '2025-01-01', year: 2025 },
    collections: ['blog'],
  },
  {
    url: '/blog/coffee/',
    title: 'Coffee grounds',
    body: '<p>Add them to the compost a little at a time, mixed with plenty of dry leaves and torn card.</p>',
    data: { tags: ['kitchen'], date: '2022-01-01', year: 2022 },
    collections: ['blog'],
  },
  { url: '/start/', title: 'Getting Started', body: '<p>Begin with a spade.</p>' },
  { url: '/tools/start/', title: 'Getting started', body: '<p>Sharpen the spade.</p>' },
  { url: '/fr/', title: 'Le terreau', body: '<p>Un bon terreau pour les semis.</p>', lang: 'fr' },
  ...Array.from({ length: 12 }, (_, index) => note(index + 10)),
];

/** Writes pages and their bundle into a folder. */
export async function buildSite(dir, pages, options = {}) {
  const fields = { author: { search: false }, year: { search: false, filter: true } };
  const indexer = createIndexer({ threads: 1, fields, ...options });
  for (const { url, title, body, lang, ...details } of pages) {
    const source = html(title, body, { lang, head: LOADER });
    writeFiles(dir, { [join(url, 'index.html')]: source });
    await indexer.addHtml({ url, html: source, ...details });
  }
  await indexer.write(join(dir, 'sitesift'));
  await indexer.close();
}

let visits = 0;

/**
 * A site and a browser for one test file. Every page is served under the strictest CSP, and a test
 * fails if its console is not clean.
 */
export function useSite(pages = PAGES, flags = []) {
  const site = {
    dir: tempDir({ 'heap.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>' }),
    browser: undefined,
    host: undefined,
    /** Answers in the host's place until the test ends, as `startHost` describes. */
    intercept: undefined,

    /** Opens a new page with this body. `tolerate` matches console messages that the test causes. */
    async visit(body, { lang = 'en', dir = 'ltr', head = LOADER, css = '', query = '', ...rest } = {}) {
      const { stored, before, tolerate, waitUntil, origin = site.host.origin, ...options } = rest;
      const name = `visit-${visits++}`;
      writeFiles(site.dir, {
        [`${name}.css`]: css,
        [`${name}.html`]: `<!doctype html><html lang="${lang}" dir="${dir}"><meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1"><title>Test</title>
          <link rel="stylesheet" href="/${name}.css">${head}<main><h1>Garden</h1>${body}</main>`,
      });
      const context = await site.browser.newContext(options);
      const { page, problems } = await openPage(context);
      onTestFinished(async () => {
        site.intercept = undefined;
        await context.close();
        expect(problems.filter((problem) => !tolerate?.test(problem))).toEqual([]);
      });
      await page.addInitScript(recordEvents);
      if (stored)
        await page.addInitScript(([key, value]) => (localStorage[key] ??= value), [HISTORY_KEY, stored]);
      await before?.(page);
      site.host.requests.length = 0;
      await page.goto(`${origin}/${name}.html${query}`, { waitUntil });
      return drive(page);
    },
  };

  beforeAll(async () => {
    await buildSite(site.dir, pages);
    site.host = await startHost(site.dir, {
      headers: { 'content-security-policy': "default-src 'self'" },
      intercept: (request, response) => site.intercept?.(request, response),
    });
    site.browser = await launchBrowser(flags);
  });
  afterAll(() => Promise.all([site.browser?.close(), site.host?.close()]));
  return site;
}

function recordEvents() {
  window.events = [];
  for (const name of ['search', 'results', 'select', 'error']) {
    addEventListener(`sitesift-${name}`, ({ detail }) => window.events.push({ name, ...detail }));
  }
}

/** Locators and actions for the first element of a page, or the one that `selector` names. */
export function drive(page, selector = ':is(site-search,sitesift-search)') {
  const host = page.locator(selector).first();
  const part = (name) => host.locator(`[part~="${name}"]`);
  const events = (name) =>
    page.evaluate((name) => window.events.filter((event) => event.name === name), name);
  const input = part('input');
  return {
    page,
    host,
    part,
    input,
    events,
    titles: () => part('title').allTextContents(),
    press: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    },
    hasFocus: (locator) => locator.evaluate((element) => element.matches(':focus')),
    /** Types a query and waits for its results. */
    async search(query) {
      await page.evaluate(() => window.events.splice(0));
      if (await part('trigger').count()) await host.evaluate((element) => element.open());
      await input.fill(query);
      await expect.poll(async () => (await events('results')).at(-1)?.query).toBe(query);
    },
  };
}

/** Holds back the answers to matching requests until `release` is called. */
export function holdRequests(site, pattern) {
  const hold = { count: 0, release: undefined };
  const released = new Promise((resolve) => {
    hold.release = resolve;
  });
  site.intercept = async (request) => {
    if (!pattern.test(request.url)) return false;
    hold.count++;
    await released;
    return false;
  };
  return hold;
}

/** Answers matching requests with a 500. */
export function failRequests(site, pattern) {
  site.intercept = (request, response) => pattern.test(request.url) && Boolean(response.writeHead(500).end());
}

/** A stored history in which each page was picked once. */
export const storedHistory = (searches, pages) =>
  JSON.stringify({
    format: 1,
    searches,
    pages: pages.map(([url, title]) => ({ url, title, version: '' })),
    visits: pages.map(([url]) => ({ url, time: 1, query: '' })),
  });
