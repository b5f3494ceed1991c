import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser, openPage } from '../../../../test/support/browser.js';
import { tempDir, writeFiles } from '../../../../test/support/files.js';
import { startHost } from '../../../../test/support/host.js';
import { buildSite, LOADER, PAGES } from './garden.js';

export const HISTORY_KEY = 'sitesift:history:/sitesift/';
export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** Text that would run a script if it were ever taken for markup. */
export const MARKUP = '<img src=x onerror=alert(1)>';
const ESCAPED = MARKUP.replace('<', '&lt;');
const MARKUP_PAGE = {
  url: '/markup/',
  title: `Sample ${ESCAPED}`,
  body: `<p>A sample ${ESCAPED}</p><h2 id="more">Sample part ${ESCAPED}</h2><p>Another sample.</p>`,
  data: { tags: [MARKUP, '__proto__'], author: 'javascript:alert(1)' },
  collections: [MARKUP],
};

let browser = null;
let sharedTab = null;
let visits = 0;

async function openTab(options = {}) {
  const tab = await openPage(await browser.newContext(options));
  await tab.page.addInitScript(recordEvents);
  return tab;
}

/** Starting a tab costs more than most tests, so those that need nothing special take turns in one. */
async function borrowSharedTab() {
  sharedTab ??= await openTab();
  const { page, problems } = sharedTab;
  await page.goto(`${site.host.url}empty.html`);
  await page.evaluate(() => localStorage.clear());
  // A pointer left over the element would start it loading.
  await page.mouse.move(0, 0);
  problems.length = 0;
  return sharedTab;
}

/** The site that all the suites use. It is served under a strict CSP, and a test fails if its console is not clean. */
export const site = {
  dir: tempDir({
    'empty.html': '<!doctype html>',
    'heap.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
  }),
  host: undefined,
  /** Answers in the host's place until the test ends, as `startHost` describes. */
  intercept: undefined,

  /** Adds a file, and gives its path on the site. */
  write(name, content) {
    writeFiles(site.dir, { [name]: content });
    return `/${name}`;
  },

  /**
   * Opens a page with this body. `tolerate` matches console messages that the test causes. `before` gets
   * the tab first, and the options that are left over are Playwright's; either gives the test a tab of its own.
   */
  async visit(body, { lang = 'en', dir = 'ltr', head = LOADER, css = '', query = '', ...rest } = {}) {
    const { stored, before, tolerate, waitUntil, origin = site.host.origin, ...options } = rest;
    const name = `visit-${visits++}`;
    const path = site.write(
      `${name}.html`,
      `<!doctype html><html lang="${lang}" dir="${dir}"><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1"><title>Test</title>
        <link rel="stylesheet" href="${site.write(`${name}.css`, css)}">${head}<main><h1>Garden</h1>${body}</main>`,
    );
    const isShared = !before && Object.keys(options).length === 0;
    const { page, problems } = await (isShared ? borrowSharedTab() : openTab(options));
    onTestFinished(async () => {
      site.intercept = undefined;
      const unexpected = problems.filter((problem) => !tolerate?.test(problem));
      if (!isShared) await page.context().close();
      expect(unexpected).toEqual([]);
    });
    if (stored && !isShared) await page.goto(`${site.host.url}empty.html`);
    if (stored)
      await page.evaluate(([key, value]) => localStorage.setItem(key, value), [HISTORY_KEY, stored]);
    await before?.(page);
    site.host.requests.length = 0;
    await page.goto(origin + path + query, { waitUntil });
    return drive(page);
  },
};

beforeAll(async () => {
  await buildSite(site.dir, [...PAGES, MARKUP_PAGE]);
  site.host = await startHost(site.dir, {
    headers: { 'content-security-policy': "default-src 'self'" },
    intercept: (request, response) => site.intercept?.(request, response),
  });
  // A name other than localhost for the loopback host makes a page that is not a secure context.
  browser = await launchBrowser(['--host-resolver-rules=MAP garden.test 127.0.0.1']);
});
afterAll(() => Promise.all([browser?.close(), site.host?.close()]));

/** A computed style of the first element that a locator finds. */
export const style = (locator, name) =>
  locator.first().evaluate((element, name) => getComputedStyle(element)[name], name);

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
export function holdRequests(pattern) {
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
export function failRequests(pattern) {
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
