/** New visitors in Chromium, behind a real shared cache: nginx, on loopback. */
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { createSearch } from '../packages/client/src/node.js';
import { launchBrowser } from './support/browser.js';
import { deploy, HOME_PAGE, serve, visitWith } from './support/deploys.js';
import { root, tempDir } from './support/files.js';
import { startNginx } from './support/nginx.js';

const browser = await launchBrowser();
afterAll(() => browser.close());
const visit = visitWith(browser);

/** Pages that every build has, and one whose word tells the builds apart. */
const build = (word) => ({ stays: 'An otter swims', [word]: `A ${word} wades, as an otter does` });

/** A site behind a cache that keeps every answer for two hours, whatever the browser asks of it. */
async function cachedSite(key) {
  const dir = await deploy(tempDir(HOME_PAGE), build('heron'));
  const origin = await serve(dir);
  const { url, forget } = await startNginx(`location / {
    proxy_pass ${origin.origin};
    proxy_cache shared;
    proxy_cache_key ${key};
    proxy_cache_valid 200 404 120m;
  }`);
  /** One search by a visitor who has never been here. */
  async function askAnew(...query) {
    const { ask, page } = await visit(url);
    const answer = await ask(...query);
    await page.close();
    return answer;
  }
  return { dir, url, origin, forget, askAnew };
}

describe('behind a cache that tells query strings apart', () => {
  test('a new visitor gets the new build, though every file of the old one is still cached', async () => {
    const { dir, askAnew } = await cachedSite('$request_uri');
    expect(await askAnew('wades')).toEqual(['/heron/']);
    for (const word of ['egret', 'stork']) {
      await deploy(dir, build(word));
      expect(await askAnew('wades')).toEqual([`/${word}/`]);
    }
  });

  test('so does a client that starts from the cached manifest', async () => {
    const { dir, url } = await cachedSite('$request_uri');
    const ask = async () =>
      (await (await createSearch({ bundle: `${url}sitesift/` })).query('wades')).hits[0].url;
    expect(await ask()).toBe('/heron/');
    await deploy(dir, build('egret'));
    expect(await ask()).toBe('/egret/');
  });

  test('a file whose 404 was cached during an upload is found once it is there', async () => {
    const { dir, askAnew } = await cachedSite('$request_uri');
    const [data, aside] = [join(dir, 'sitesift/data'), join(dir, 'aside')];
    renameSync(data, aside);
    expect(await askAnew('wades')).toMatchObject({ code: 'http' });
    renameSync(aside, data);
    expect(await askAnew('wades')).toEqual(['/heron/']);
  });

  test('the origin sends a second visitor one tiny file', async () => {
    const { origin, askAnew } = await cachedSite('$request_uri');
    await askAnew('wades');
    origin.requests.length = 0;
    await askAnew('wades');
    expect(origin.requests.filter((path) => path.startsWith('/sitesift'))).toEqual(['/sitesift/build.bin']);
  });
});

test('behind a cache that ignores query strings, a new visitor gets past one stale manifest after another', async () => {
  const { dir, url, forget, askAnew } = await cachedSite('$uri');
  // The cache gets each build's scripts, manifest and shards, but not its text, so a stale one fails half-way.
  await fetch(`${url}sitesift/manifest.bin`);
  expect(await askAnew('wades', { limit: 0 })).toEqual([]);
  for (const word of ['egret', 'stork', 'crane']) {
    await deploy(dir, build(word));
    expect(await askAnew('wades')).toEqual([`/${word}/`]);
    forget((path) => path.includes('-text-'));
  }
});

test("the manual's nginx recipe sets the cache headers, and keeps the server's own", async () => {
  const [, recipe] = /```nginx\n([^`]+)```/.exec(readFileSync(join(root, 'docs/deploying.md'), 'utf8'));
  const dir = await deploy(tempDir(HOME_PAGE), build('heron'));
  const { url } = await startNginx(`root ${dir}; add_header Access-Control-Allow-Origin "*"; ${recipe}`);
  const [data] = /^data\/.*-pages-.*/m.exec(readFileSync(join(dir, 'sitesift/sitesift-files.txt'), 'utf8'));
  const headersOf = async (path) => {
    const { status, headers } = await fetch(`${url}sitesift/${path}`);
    return [status, headers.get('cache-control'), headers.get('access-control-allow-origin')];
  };
  expect(await headersOf(data)).toEqual([200, 'max-age=31536000', '*']);
  for (const path of ['search.js', 'manifest.bin', 'build.bin?fresh=1'])
    expect(await headersOf(path)).toEqual([200, 'no-cache', '*']);
  expect(await headersOf('data/gone.bin')).toEqual([404, null, null]);
});
