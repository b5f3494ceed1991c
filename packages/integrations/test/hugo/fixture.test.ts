import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../test/support/browser.js';
import { sitesift, urlsFor } from '../../../../test/support/cli.js';
import { root, tempDir } from '../../../../test/support/files.js';
import { startHost } from '../../../../test/support/host.js';
import { initHugo } from '../../hugo/index.js';
import { boxesAroundLoader, follow, visit } from '../visit.js';
import { hugo } from './site.js';

const browser = await launchBrowser();
afterAll(() => browser.close());

const CSP = { 'content-security-policy': "default-src 'self'" };

// The site also has a section named "sky".
describe.each(['/', '/sky/'])('the sample site at %s', (base) => {
  const dir = tempDir();
  let url = '';
  beforeAll(async () => {
    await hugo(
      join(root, 'fixtures/hugo'),
      '--minify',
      '--destination',
      dir,
      '--baseURL',
      `https://example.org${base}`,
    );
    expect(await sitesift(['hugo', dir])).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('(en 6, fr 3)'),
    });
    const host = await startHost(dir, { base, headers: CSP });
    url = host.url;
    return host.close;
  });

  test('a hit leads to its page', async () => {
    const page = await visit(browser, `${url}kit/binoculars/`);
    await page.locator('site-search input').fill('saturn');
    await follow(page, page.locator('a[part~=hit]').first());
    expect(await page.locator('h1').textContent()).toBe('Jupiter & Saturn');
  });

  test('a French page searches French, and leads to a section', async () => {
    const page = await visit(browser, `${url}fr/`);
    await page.locator('site-search input').fill('perseides');
    await follow(page, page.locator('a[part~=section]').first());
    expect(decodeURI(page.url())).toBe(`${url}fr/sky/étoiles-filantes/#les-perséides`);
    expect(await page.locator(':target').textContent()).toBe('Les Perséides');
  });

  test('nothing moves when the loader comes late', async () => {
    const { before, after } = await boxesAroundLoader(browser, url, 'header > *, main, footer');
    expect(after).toEqual(before);
  });

  test('tags are searched, and the draft and the page that opts out are not', async () => {
    expect(await urlsFor(dir, 'optics | saros | colophon')).toEqual(['/kit/binoculars/']);
  });
});

test('the partial holds its place in a layout with no styles', async () => {
  const dir = tempDir({
    'hugo.toml': 'disableKinds = ["taxonomy", "term"]',
    'layouts/index.html': '<!doctype html><h1>Above</h1>{{ partial "sitesift.html" . }}<p>Below.</p>',
  });
  await initHugo(dir);
  await hugo(dir);
  await sitesift(['index', 'public'], dir);
  const host = await startHost(join(dir, 'public'), { headers: CSP });
  onTestFinished(host.close);
  const { before, after } = await boxesAroundLoader(browser, host.url, 'h1, p');
  expect(after).toEqual(before);
});
