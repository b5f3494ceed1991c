/** A tab in Chromium that is open while its site is deployed again. */
import { afterAll, describe, expect, test } from 'vitest';
import { FORMAT_VERSION, frameFile } from '../packages/client/src/format/file.js';
import { launchBrowser } from './support/browser.js';
import { deploy, HOME_PAGE, serve, visitWith } from './support/deploys.js';
import { tempDir } from './support/files.js';

const browser = await launchBrowser();
afterAll(() => browser.close());
const visit = visitWith(browser);
const newSite = () => deploy(tempDir(HOME_PAGE), { a: 'Otters swim', b: 'They dig near an otter' });

describe('a redeploy', () => {
  test('is followed by an open tab, without mixing builds, under long caching', async () => {
    const dir = await newSite();
    const { ask } = await visit((await serve(dir, { headers: { 'cache-control': 'max-age=86400' } })).url);
    // This caches the old shard and page table, and no text.
    expect(await ask('otter', { limit: 0 })).toEqual([]);
    await deploy(dir, { 0: 'heron', 1: 'An otter moved here' });
    expect([await ask('otter'), await ask('heron')]).toEqual([['/1/'], ['/0/']]);
  });

  test('is noticed by a tab that has every file it needs', async () => {
    const dir = await newSite();
    const { ask, page } = await visit((await serve(dir)).url);
    expect(await ask('swim')).toEqual(['/a/']);
    await deploy(dir, { fish: 'They swim' });
    await page.clock.setSystemTime(Date.now() + 60_000);
    await expect.poll(() => ask('swim')).toEqual(['/fish/']);
  });

  test.each(['before', 'after'])(
    'of a newer format, %s the tab opens, replaces a cached engine',
    async (when) => {
      let isNewer = when === 'before';
      const engine =
        'export const createSearch = async () => ({ query: async () => ({ hits: [{ url: "/newer/" }] }) });';
      const intercept = (request, response) => {
        if (!isNewer) return false;
        const [, name] = /(manifest\.bin|build\.bin)/.exec(request.url) ?? [];
        if (name) response.end(frameFile(name, Uint8Array.of(0), FORMAT_VERSION + 1));
        else if (request.url.includes('.bin')) response.writeHead(404).end();
        else if (request.url.includes('search.js?'))
          response.writeHead(200, { 'content-type': 'text/javascript' }).end(engine);
        else return false;
        return true;
      };
      const { ask } = await visit((await serve(await newSite(), { intercept })).url);
      if (!isNewer) expect(await ask('otter', { limit: 0 })).toEqual([]);
      isNewer = true;
      expect(await ask('otter')).toEqual(['/newer/']);
    },
  );
});
