import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../../../test/support/browser.js';
import { root, tempDir } from '../../../../test/support/files.js';
import { startHost } from '../../../../test/support/host.js';
import { follow, visit } from '../visit.js';
import { build, urls } from './project.js';

const browser = await launchBrowser();
afterAll(() => browser.close());

describe.each(['/', '/bread/'])('the sample site at %s', (base) => {
  const dir = tempDir();
  let url = '';
  beforeAll(async () => {
    await build(join(root, 'fixtures/eleventy'), `--output=${dir}`, `--pathprefix=${base}`);
    const host = await startHost(dir, { base });
    url = host.url;
    return host.close;
  });

  test('the inline form leads to a section', async () => {
    const page = await visit(browser, url);
    await page.locator('main site-search input').fill('windowpane');
    await follow(page, page.locator('main a[part~=section]').first());
    expect(page.url()).toBe(`${url}guides/kneading/#the-windowpane-test`);
    expect(await page.locator(':target').textContent()).toBe('The windowpane test');
  });

  test('the modal forgives a typo, from a page deep in the site', async () => {
    const page = await visit(browser, `${url}glossary/lame/`);
    await page.locator('[part~=trigger]').click();
    await page.locator('site-search input').fill('focacia');
    await follow(page, page.locator('a[part~=hit]').first());
    expect(await page.locator('h1').textContent()).toBe('Rosemary focaccia');
  });

  test('the search page answers its URL with a paginated page', async () => {
    const page = await visit(browser, `${url}search/?q=pate+fermentee`);
    await follow(page, page.locator('main a[part~=hit]').first());
    expect(page.url()).toBe(`${url}glossary/pate-fermentee/`);
  });

  test('the draft, the 404 page and the pages that opt out are not in the bundle', async () => {
    const all = await urls(dir, '', {}, 'sitesift');
    expect(all).toHaveLength(19);
    expect(all.filter((url) => !/^\/(guides|recipes|glossary)\/(?!panettone)/.test(url))).toEqual([]);
  });
});
