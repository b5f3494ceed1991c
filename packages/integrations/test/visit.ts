import { expect, onTestFinished } from 'vitest';
import { openPage } from '../../../test/support/browser.js';

/** Opens a tab whose console must stay clean, and closes it when the test ends. */
export async function visit(browser, url) {
  const { page, problems } = await openPage(browser, url);
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  return page;
}

/** Clicks a link and waits for the page that it opens, which must exist. */
export async function follow(page, link) {
  const [response] = await Promise.all([
    page.waitForResponse((response) => response.request().isNavigationRequest()),
    link.click(),
  ]);
  expect(response.status()).toBe(200);
  await page.waitForURL((url) => url.href.startsWith(response.url()));
}

/**
 * Opens a page whose loader arrives only after it has been laid out without it, and gives the boxes that
 * `selector`'s elements had then and those that they have once the element is defined.
 */
export async function boxesAroundLoader(browser, url, selector) {
  const page = await visit(browser);
  const held = new Promise((resolve) => page.route('**/site-search.js', resolve));
  await page.goto(url, { waitUntil: 'commit' });
  const route = await held;
  await page.waitForFunction(
    () =>
      document.readyState !== 'loading' &&
      [...document.querySelectorAll('link[rel=stylesheet]')].every((link) => link.sheet),
  );
  const boxes = () =>
    page.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)].map((box) => box.getBoundingClientRect().toJSON()),
      selector,
    );
  const before = await boxes();
  expect(before).not.toEqual([]);
  await route.continue();
  await page.locator('site-search input').waitFor();
  return { before, after: await boxes() };
}
