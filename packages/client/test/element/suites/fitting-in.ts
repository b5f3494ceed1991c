import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';
import { root, tempDir, writeFiles } from '../../../../../test/support/files.js';
import { startHost } from '../../../../../test/support/host.js';
import { buildSite, LOADER, PAGES } from '../garden.js';
import { drive, failRequests, site, storedHistory } from '../site.js';

const INLINE = '<site-search></site-search>';
const script = (path) => `<script type="module" src="${path}"></script>`;
const SHED = [{ url: '/shed/', title: 'Shed', body: '<p>Bags of compost.</p>' }];

describe('on the page', () => {
  it('shares one engine between elements, under either name', async () => {
    const { page, search } = await site.visit(`${INLINE}<sitesift-search></sitesift-search>`);
    await search('compost');
    await page.keyboard.press('Escape');
    const second = drive(page, 'sitesift-search');
    await second.search('compost');
    expect(await second.titles()).toHaveLength(4);
    const fetched = site.host.requests.filter((path) => /\/data\//.test(path));
    expect([fetched.length > 0, fetched]).toEqual([true, [...new Set(fetched)]]);
  });

  it('leaves a name that is taken, and can be told to take only the other', async () => {
    writeFiles(site.dir, {
      'theirs.js': "customElements.define('site-search', class Theirs extends HTMLElement {});",
    });
    const ours = script('/sitesift/site-search.js?tag=sitesift-search&v=2');
    for (const head of [script('/theirs.js') + LOADER, ours + script('/theirs.js')]) {
      const { page, search, titles } = await site.visit('<sitesift-search></sitesift-search>', { head });
      await search('straw');
      expect([await titles(), await page.evaluate(() => customElements.get('site-search').name)]).toEqual([
        ['Mulch'],
        'Theirs',
      ]);
    }
  });

  it.each(['inline', 'modal', 'page'])(
    'survives being moved, and a page swapped by a router: %s',
    async (mode) => {
      const markup = `<site-search mode="${mode}"></site-search>`;
      const { page, host, search, titles, part } = await site.visit(markup);
      await search('compost');
      await host.evaluate((element) => document.querySelector('h1').before(element));
      await search('straw');
      expect([await titles(), await part('list').isVisible()]).toEqual([['Mulch'], true]);
      await page.evaluate((markup) => {
        history.pushState(null, '', '/fr/');
        document.documentElement.lang = 'fr';
        document.body.innerHTML = markup;
      }, markup);
      await search('semis');
      expect([await titles(), await part('count').textContent()]).toEqual([['Le terreau'], '1 résultat']);
    },
  );

  it('changes its form when told to', async () => {
    const { host, search, titles, part } = await site.visit(INLINE);
    for (const mode of ['modal', 'page', 'inline']) {
      await host.evaluate((element, mode) => element.setAttribute('mode', mode), mode);
      await search(`straw ${mode}`);
      expect([await titles(), await part('list').isVisible()]).toEqual([['Mulch'], true]);
      expect(await part('dialog').count()).toBe(mode === 'modal' ? 1 : 0);
    }
  });
});

describe('on a host', () => {
  it('works on plain http', async () => {
    const origin = site.host.origin.replace('127.0.0.1', 'garden.test');
    const { page, search, press } = await site.visit('<site-search highlight></site-search>', { origin });
    expect(await page.evaluate(() => isSecureContext)).toBe(false);
    await search('straw');
    await press('Enter');
    await page.waitForURL(/mulch/);
    await expect.poll(() => page.evaluate(() => [localStorage.length, CSS.highlights.size])).toEqual([1, 1]);
  });

  it('works from a bundle on another origin, with links to this one', async () => {
    const cdn = await startHost(site.dir, { headers: { 'access-control-allow-origin': '*' } });
    onTestFinished(cdn.close);
    const head = script(`${cdn.url}sitesift/site-search.js`);
    const { page, search, press } = await site.visit('<site-search base="/"></site-search>', {
      head,
      lang: 'de',
      bypassCSP: true,
    });
    await search('straw');
    expect(site.host.requests.filter((path) => path.includes('sitesift'))).toEqual([]);
    await press('Enter');
    await page.waitForURL(`${site.host.url}guide/mulch/`);
  });

  it('searches the bundles that it is given, with a history for each site', async () => {
    await buildSite(join(site.dir, 'my shed'), SHED);
    const stored = storedHistory(['mulch'], []);
    const { host, search, part, titles } = await site.visit(
      '<site-search mode="modal" bundle="/my shed/sitesift"></site-search>',
      { stored },
    );
    await part('trigger').click();
    await part('start').waitFor();
    await search('compost');
    expect(await part('hit').getAttribute('href')).toBe('/my%20shed/shed/');
    await host.evaluate((element) => element.setAttribute('bundle', '/sitesift/ /my shed/sitesift/'));
    await expect.poll(titles).toHaveLength(5);
  });

  it('follows a deploy without a reload', async () => {
    const dir = join(site.dir, 'live');
    await buildSite(dir, PAGES);
    const { search, titles } = await site.visit('<site-search bundle="/live/sitesift/"></site-search>', {
      tolerate: /status of 404/,
    });
    await search('straw');
    await buildSite(dir, SHED);
    await search('qqqxxx');
    await search('bags');
    expect(await titles()).toEqual(['Shed']);
  });
});

describe('in a bundler', () => {
  async function bundleApp(name, source) {
    const entry = join(tempDir({ 'app.js': source }), 'app.js');
    await build({
      entryPoints: [entry],
      alias: { 'sitesift/element': join(root, 'dist/element/index.js') },
      nodePaths: [join(root, 'node_modules')],
      define: { 'process.env.NODE_ENV': '"production"' },
      outdir: join(site.dir, name),
      bundle: true,
      splitting: true,
      format: 'esm',
      logLevel: 'error',
    });
    return script(`/${name}/app.js`);
  }

  const APPS = {
    React: `
      import 'sitesift/element';
      import { createElement as h, useState } from 'react';
      import { createRoot } from 'react-dom/client';
      function App() {
        const [picked, setPicked] = useState('');
        const onSelect = (event) => { event.preventDefault(); setPicked(event.detail.url); };
        const renderHit = (hit) => hit.title === 'Compost' ? 'Mine' : undefined;
        return h('div', null,
          h('site-search', { limit: 2, images: false, renderHit, 'onsitesift-select': onSelect },
            h('template', null, h('b', { 'data-field': 'title' }))),
          h('output', null, picked));
      }
      createRoot(document.querySelector('#app')).render(h(App));`,
    Vue: `
      import 'sitesift/element';
      import { createApp, h, ref } from 'vue';
      const picked = ref('');
      const onSelect = (event) => { event.preventDefault(); picked.value = event.detail.url; };
      const renderHit = (hit) => hit.title === 'Compost' ? 'Mine' : undefined;
      createApp(() => [
        h('site-search', { limit: 2, highlight: false, strings: '{}', renderHit, onSitesiftSelect: onSelect },
          h('template', h('b', { 'data-field': 'title' }))),
        h('output', picked.value),
      ]).mount('#app');`,
  };

  it.each(Object.keys(APPS))('works in %s, with properties, a template and events', async (name) => {
    const head = await bundleApp(name, APPS[name]);
    const { page, input, search, part, press } = await site.visit('<div id="app"></div>', {
      head,
      lang: 'nl',
    });
    await input.waitFor();
    await search('compost');
    expect([await part('content').allTextContents(), await part('count').textContent()]).toEqual([
      ['Mine', 'Mulch'],
      '4 resultaten',
    ]);
    await press('Enter');
    await expect.poll(() => page.locator('output').textContent()).toBe('/guide/compost/');
    expect(site.host.requests.filter((path) => /^\/sitesift\/.*\.js$/.test(path))).toEqual([]);
  });

  it("turns to the bundle's copy when a deploy has removed a chunk", async () => {
    const head = await bundleApp('plain', "import 'sitesift/element';");
    const { search, titles } = await site.visit(INLINE, { head, tolerate: /status of 500/ });
    failRequests(/^\/plain\//);
    await search('straw');
    expect(await titles()).toEqual(['Mulch']);
  });
});
