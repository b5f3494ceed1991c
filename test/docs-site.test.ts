import { existsSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readPages } from '../scripts/docs/pages.js';
import { writeSite } from '../scripts/docs/site.js';
import { launchBrowser, openPage } from './support/browser.js';
import { sitesift } from './support/cli.js';
import { root, tempDir } from './support/files.js';
import { startHost } from './support/host.js';

const pages = readPages();

test.each(pages)('every relative link in $source leads to a file and a heading', ({ links }) => {
  const isBroken = ({ target: { path, anchor } }) => {
    const page = pages.find(({ source }) => source === path);
    if (page && anchor) return !page.headings.some(({ id }) => id === anchor);
    return !existsSync(join(root, path));
  };
  expect(links.filter(isBroken).map(({ href }) => href)).toEqual([]);
});

test('the README links to every page of the docs', () => {
  const [home, ...docs] = pages;
  const linked = home.links.map(({ target }) => target.path);
  expect(docs.map(({ source }) => source).filter((source) => !linked.includes(source))).toEqual([]);
});

describe('the docs site, under a subfolder', async () => {
  const site = tempDir();
  const [host, browser] = await Promise.all([startHost(site, { base: '/manual/' }), launchBrowser()]);
  beforeAll(async () => {
    await writeSite(site);
    expect((await sitesift(['index', site])).stdout).toContain(`Indexed ${pages.length} pages`);
  });
  afterAll(() => Promise.all([browser.close(), host.close()]));

  test('has the README as its home page, and its search leads to the right page', async () => {
    const { page, problems } = await openPage(browser, host.url);
    expect(await page.locator('main h1').textContent()).toBe(pages[0].title);
    await page.locator('site-search input').fill('switching from lunr');
    await page.locator('site-search a[href*="switching.html"]').first().click();
    await page.waitForURL(`${host.url}switching.html*`);
    expect(await page.locator('#menu [aria-current]').textContent()).toMatch(/^Switching/);
    expect(problems).toEqual([]);
  });

  test.each(['light', 'dark'])('fits a phone and passes axe in the %s scheme', async (colorScheme) => {
    const context = await browser.newContext({ colorScheme, viewport: { width: 375, height: 700 } });
    const { page } = await openPage(context, `${host.url}switching.html`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
});
