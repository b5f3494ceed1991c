/** Format 1 in Chromium: the first release's engine meets today's bundle, and today's engine meets its. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from './support/browser.js';
import { deploy, HOME_PAGE, serve, visitWith } from './support/deploys.js';
import { root, tempDir } from './support/files.js';

const browser = await launchBrowser();
afterAll(() => browser.close());
const visit = visitWith(browser);

const PAGES = { new: 'A heron and a badger', neu: { body: 'Die Häuser der Reiher', lang: 'de' } };

/** Puts the kept bundle into a folder, with the scripts that the first release gave it. */
function addReleasedBundle(dir) {
  for (const part of ['bundle', 'scripts'])
    cpSync(join(root, 'test/format-1', part), dir, { recursive: true });
}

const CACHED = { headers: { 'cache-control': 'max-age=86400' } };

test.each([
  ['a word', 'query', ['heron'], { hits: [{ url: '/new/' }] }],
  [
    'a language whose stemmer it has yet to load',
    'query',
    ['haus', { language: 'de' }],
    { hits: [{ url: '/neu/' }] },
  ],
  ['the list of pages', 'existing', [['/new/', '/guide/']], ['/new/']],
])(
  'a tab with the released engine survives the deploy of this format, and asks for %s',
  async (_, method, args, answer) => {
    const site = tempDir(HOME_PAGE);
    addReleasedBundle(join(site, 'sitesift'));
    const { ask, call } = await visit((await serve(site, CACHED)).url);
    expect(await ask('swims')).toEqual(['/guide/']);
    await deploy(site, PAGES);
    expect(await call(method, ...args)).toMatchObject(answer);
    expect(await ask('badger', { language: 'en' })).toEqual(['/new/']);
  },
);

test("today's engine loads format 1's reader only for such a bundle, and searches both as one", async () => {
  const site = await deploy(tempDir(HOME_PAGE), PAGES);
  addReleasedBundle(join(site, 'old/sitesift'));
  const host = await serve(site);
  const hasReader = () => host.requests.some((path) => path.includes('format-1'));
  expect(await (await visit(host.url)).ask('badger')).toEqual(['/new/']);
  expect(hasReader()).toBe(false);

  const { ask, problems } = await visit(host.url, { bundles: ['/sitesift/', '/old/sitesift/'] });
  expect((await ask('badger')).sort()).toEqual(['/new/', '/old/old/badger/']);
  expect((await ask('haus', { language: 'de' })).sort()).toEqual(['/neu/', '/old/de/']);
  expect([hasReader(), problems]).toEqual([true, []]);
});
