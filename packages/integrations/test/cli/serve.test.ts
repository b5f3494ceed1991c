import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../../../../test/support/browser.js';
import { CLI, sitesift, start } from '../../../../test/support/cli.js';
import { tempDir } from '../../../../test/support/files.js';
import { serveFolder } from '../../cli/server.js';
import { SITE } from './site.js';

describe('the file server', () => {
  const dir = tempDir({
    'secret.txt': 'secret',
    'site-private/secret.txt': 'secret',
    'site/.env': 'secret',
    'site/.git/config': 'secret',
    'site/.well-known/a.txt': 'known',
    'site/index.html': 'home',
    'site/404.html': 'lost',
    'site/a b/index.html': 'spaced',
    'site/about.html': 'about',
    [`site/${'é'.normalize('NFD')}.js`]: 'accent',
  });
  symlinkSync(join(dir, 'secret.txt'), join(dir, 'site/leak.txt'));
  symlinkSync(join(dir, 'site-private'), join(dir, 'site/leak'));
  symlinkSync('about.html', join(dir, 'site/alias.html'));
  symlinkSync('loop', join(dir, 'site/loop'));
  const server = createServer(serveFolder(join(dir, 'site'), []));
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => server.close());

  /** Sends the path as it is, which `fetch` would not. */
  async function ask(path, method = 'GET') {
    const options = { host: '127.0.0.1', port: server.address().port, path, method, agent: false };
    const [response] = await once(request(options).end(), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  test.each([
    ['/', 'home', 'text/html'],
    ['/a%20b/?q=1', 'spaced', 'text/html'],
    ['/about', 'about', 'text/html'],
    ['/alias.html', 'about', 'text/html'],
    ['/%C3%A9.js', 'accent', 'text/javascript'],
    ['/.well-known/a.txt', 'known', 'text/plain'],
  ])('serves %s', async (path, body, type) => {
    expect(await ask(path)).toMatchObject({ status: 200, body, headers: { 'content-type': type } });
  });

  test.each([
    '/../secret.txt',
    '/%2e%2e/secret.txt',
    '/%252e%252e/secret.txt',
    '/..%2fsecret.txt',
    '/a%20b%2f..%2f..%2fsecret.txt',
    '/..%5csecret.txt',
    '/../site-private/secret.txt',
    `/${join(dir, 'secret.txt')}`,
    '/leak.txt',
    '/leak/secret.txt',
    '/leak',
    '/loop',
    '/.env',
    '/.git/config',
    '/index.html%00',
    '/gone',
  ])("answers %s with the site's 404 page", async (path) => {
    expect(await ask(path)).toMatchObject({ status: 404, body: 'lost' });
  });

  test('adds the slash to a folder, and stays on this host', async () => {
    expect((await ask('//a%20b?q=1')).headers.location).toBe('/a%20b/?q=1');
  });

  test('answers HEAD, and refuses other methods and broken encodings', async () => {
    expect(await ask('/', 'HEAD')).toMatchObject({
      status: 200,
      body: '',
      headers: { 'content-length': '4' },
    });
    expect((await ask('/', 'PUT')).status).toBe(405);
    expect((await ask('/%zz')).status).toBe(400);
  });

  test('sitesift serve says when its port is taken', async () => {
    const { port } = server.address();
    const { status, stderr } = await sitesift(['serve', dir, '--port', port]);
    expect([status, stderr]).toEqual([1, `error: port ${port}: is in use. Choose another with --port\n`]);
  });
});

test('sitesift serve listens on loopback, and previews search for a site without the tag', async () => {
  const site = tempDir(SITE);
  await sitesift(['index', site]);
  const server = start([CLI, 'serve', site, '--port', '0', '--base', '/docs']);
  await expect.poll(() => server.stdout).toMatch(/Site: +http:\/\/127\.0\.0\.1:\d+\/docs\/\n/);
  const [, preview] = /Search: (\S+)/.exec(server.stdout);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page, problems } = await openPage(browser, preview);
  expect(await page.locator('head script').getAttribute('blocking')).toBe('render');
  expect(await page.locator('pre').first().textContent()).toBe(
    '<script type="module" src="/docs/sitesift/site-search.js" blocking="render"></script>',
  );
  await page.locator('site-search input').fill('shrubs');
  await page.locator('site-search a[href*="mulch"]').first().click();
  await page.waitForURL('**/docs/guide/mulch.html*');
  expect(await page.title()).toBe('Mulch');
  expect(problems).toEqual([]);
});
