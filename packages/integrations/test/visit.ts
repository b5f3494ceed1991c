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
