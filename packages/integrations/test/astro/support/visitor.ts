import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect } from 'vitest';
import { launchBrowser, openPage } from '../../../../../test/support/browser.js';
import { root } from '../../../../../test/support/files.js';

const { createSearch } = await import(pathToFileURL(join(root, 'dist/client-node.js')).href);

/** Searches a served bundle with a new client. The hits' URLs are paths. */
export async function query(bundle, text, { language = 'en', ...options } = {}) {
  const search = await createSearch({ bundle, language });
  const results = await search.query(text, { limit: 100, typos: 0, ...options });
  const hits = results.hits.map((hit) => ({ ...hit, url: new URL(hit.url, bundle).pathname }));
  return { ...results, hits };
}

export const urlsFor = async (...args) => (await query(...args)).hits.map(({ url }) => url).sort();

/** Asks a dev server's bundle for a word until the URLs are as expected. */
export const pollUrls = (bundle, word, timeout = 60_000) =>
  expect.poll(() => urlsFor(bundle, word), { interval: 200, timeout });

/** Gives `open(url)` for tabs of one browser, which lasts as long as the test file. */
export function useBrowser() {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());
  return (url) => openPage(browser, url);
}

/** Types into the element, clicks the hit with this title, and waits for its page. */
export async function follow(page, text, title, path, tag = 'site-search') {
  await page.locator(`${tag} input`).fill(text);
  await page.locator(`${tag} a[part~=hit]`, { hasText: title }).click();
  await page.waitForURL((url) => url.pathname === path);
  expect((await fetch(page.url())).status).toBe(200);
}
