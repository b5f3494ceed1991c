import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../../test/support/browser.js';
import { html, root } from '../../../../test/support/files.js';
import { startHost } from '../../../../test/support/host.js';
import { installPackages } from '../../../../test/support/packages.js';
import { follow, visit } from '../visit.js';
import { eleventyIn, note, scriptsIn, urls } from './project.js';

const home = join(root, 'test/eleventy-versions/vite');
await installPackages(home);
const { project, build, serve, watch } = eleventyIn(root, {
  packages: { '@11ty/eleventy-plugin-vite': home },
});

const browser = await launchBrowser();
afterAll(() => browser.close());

const siteWith = (...plugins) =>
  project({
    'eleventy.config.mjs': `
      import { existsSync } from 'node:fs';
      import vite from '@11ty/eleventy-plugin-vite';
      import sitesift from 'sitesift/eleventy';
      const upload = (eleventy) => eleventy.on('eleventy.after', () => console.log('Bundle:', existsSync('_site/sitesift')));
      export default function (eleventy) {
        eleventy.setTemplateFormats(['md']);
        eleventy.addGlobalData('layout', 'page.njk');
        eleventy.addPassthroughCopy('main.js');
        eleventy.setServerOptions({ port: 0 });
        for (const plugin of [${plugins}, upload]) eleventy.addPlugin(plugin);
      }`,
    '_includes/page.njk': `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>{{ title }}</title>
      <script type="module" src="/main.js"></script></head>
      <body><site-search></site-search><main><h1>{{ title }}</h1>{{ content | safe }}</main></body></html>`,
    'main.js': 'document.body.dataset.bundled = "yes";',
    'index.md': note('Apples', 'Crisp russets.'),
    'pears.md': note('Pears', 'Soft comice.'),
    'public/old.html': html('Old', '<site-search></site-search><p>Written by hand.</p>'),
  });

async function searchFor(url, text) {
  const page = await visit(browser, url);
  await page.locator('site-search input').fill(text);
  await follow(page, page.locator('a[part~=hit]').first());
  return page.url();
}

test.each([
  ['vite', 'sitesift'],
  ['sitesift', 'vite'],
])('a build works with %s added before %s', async (...plugins) => {
  const dir = siteWith(...plugins);
  expect((await build(dir)).stdout).toContain('Bundle: true');
  expect(await urls(dir)).toEqual(['/', '/old.html', '/pears/']);
  expect(scriptsIn(dir, '_site/index.html').sort()).toEqual([
    expect.stringMatching(/^\/assets\/main-/),
    '/sitesift/site-search.js',
  ]);
  expect(scriptsIn(dir, '_site/old.html')).toEqual(['/sitesift/site-search.js']);
  const host = await startHost(join(dir, '_site'));
  expect(await searchFor(host.url, 'comice').finally(host.close)).toBe(`${host.url}pears/`);
});

test("--serve keeps search current behind Vite's middleware", async () => {
  const dir = siteWith('sitesift', 'vite');
  const server = await serve(dir);
  await server.save({ 'pears.md': note('Pears', 'Gritty wardens.') });
  expect(await searchFor(server.url, 'wardens')).toBe(`${server.url}pears/`);
  expect(server.stderr).not.toContain('[vite]');
});

test('--watch writes the bundle again after each Vite build, even if no page changed', async () => {
  const dir = siteWith('vite', 'sitesift');
  const watcher = watch(dir, '--watch');
  await expect.poll(() => watcher.stdout, { timeout: 60_000 }).toContain('Watching');
  await watcher.write({ 'pears.md': note('Pears', 'Soft comice.') });
  await expect
    .poll(() => watcher.stdout.match(/Bundle: \w+/g).slice(0, 2))
    .toEqual(['Bundle: true', 'Bundle: true']);
  await expect.poll(() => urls(dir, 'comice')).toEqual(['/pears/']);
});
