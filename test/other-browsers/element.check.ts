import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { buildSite, LOADER, PAGES } from '../../packages/client/test/element/garden.js';
import { tempDir, writeFiles } from '../support/files.js';
import { startHost } from '../support/host.js';
import { launchFirefox } from './firefox.js';
import { launchWebKit } from './webkit.js';

const MORE_PAGES = [
  { url: '/ja/', title: '堆肥', body: '<p>落ち葉から堆肥を作ります。</p>', lang: 'ja' },
  {
    url: '/long/',
    title: 'Pests',
    body: `${'<p>Nothing yet.</p>'.repeat(80)}<details><summary>More</summary><p>Beware of slugs.</p></details>`,
  },
];

/** Gives each test page `part(name)` and `parts(name)`, for the scripts that the tests run in it. */
const HELPERS = `
  window.parts = (name) => [...(document.querySelector('site-search').shadowRoot?.querySelectorAll('[part~=' + name + ']') ?? [])];
  window.part = (name) => parts(name)[0];`;

const dir = tempDir({ 'helpers.js': HELPERS });
let host = null;
let visits = 0;

beforeAll(async () => {
  await buildSite(dir, [...PAGES, ...MORE_PAGES]);
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  host = await startHost(dir, { headers });
});
afterAll(() => host?.close());

describe.each([
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('%s', (_, launch) => {
  let browser = null;
  async function closeBrowser() {
    const last = browser;
    browser = null;
    await last?.close().catch(() => {});
  }
  beforeEach(async ({ task }) => {
    if (task.result?.retryCount) await closeBrowser();
    browser ??= await launch();
  });
  afterAll(closeBrowser);

  const poll = (script, ...args) => expect.poll(() => browser.run(script, ...args));
  const texts = (name) => poll((name) => parts(name).map((each) => each.textContent.trim()), name);
  const address = () => poll(() => location.pathname + location.hash);

  /** Opens a page with this body and an empty history. `script` runs before the loader. */
  async function visit(body, { css = '', script = '' } = {}) {
    const name = `visit-${visits++}`;
    writeFiles(dir, {
      [`${name}.css`]: css,
      [`${name}.js`]: script,
      [`${name}.html`]: `<!doctype html><html lang="en"><meta charset="utf-8"><title>${name}</title>
        <link rel="stylesheet" href="/${name}.css"><script src="/helpers.js"></script>
        <script src="/${name}.js"></script>${LOADER}<main>${body}</main>`,
    });
    await browser.open(`${host.url}${name}.html`);
    await poll(() => part('icon') && document.title).toBe(name);
    await browser.run(() => localStorage.clear());
  }

  async function click(name) {
    await poll((name) => part(name).offsetWidth, name).toBeGreaterThan(0);
    const { x, y } = await browser.run((name) => {
      const { left, top, width, height } = part(name).getBoundingClientRect();
      return { x: left + width / 2, y: top + height / 2 };
    }, name);
    await browser.click(x, y);
  }

  /** Types into the input, and waits until the hits for all of the text are on show. */
  async function search(text) {
    await browser.run(() =>
      addEventListener('sitesift-results', (event) => (window.shown = event.detail.query)),
    );
    await click('input');
    await browser.type(text);
    await poll(() => window.shown).toBe(text);
  }

  it('runs the engine: stems, typos, phrases, filters, completions, titles and other scripts', async () => {
    await visit('<site-search></site-search>');
    // As text, because vitest would rewrite the `import` in a function.
    const found = await browser.run(`async () => {
      const search = await (await import('/sitesift/search.js')).createSearch();
      const urls = async (query, options) => (await search.query(query, options)).hits.map(({ url }) => url);
      return {
        stem: await urls('sharpening '),
        typo: await urls('earthwroms'),
        phrase: await urls('"spread straw"'),
        filtered: await urls('compost', { filters: { collection: 'blog' }, sort: 'date' }),
        french: await urls('terreaux ', { language: 'fr' }),
        japanese: await urls('落ち葉', { language: 'ja' }),
        completion: await search.suggest('earthw'),
        title: (await search.jump('kpngwrms')).map(({ url }) => url),
      };
    }`);
    expect(found).toEqual({
      stem: ['/tools/start/'],
      typo: ['/blog/worms/'],
      phrase: ['/guide/mulch/'],
      filtered: ['/blog/coffee/', '/blog/worms/'],
      french: ['/fr/'],
      japanese: ['/ja/'],
      completion: ['earthworms'],
      title: ['/blog/worms/'],
    });
  });

  it('opens a section from the drop-down with the keyboard', async () => {
    await visit('<site-search></site-search>');
    await search('weeks');
    await texts('title').toEqual(['Compost']);
    await browser.press('ArrowDown');
    await poll(() => parts('active').length).toBe(1);
    await browser.press('Enter');
    await address().toBe('/guide/compost/#hot');
  });

  it('opens the modal by its shortcut, filters in it, and closes it', async () => {
    await visit('<p>Text</p><site-search mode="modal" facets="collection"></site-search>');
    await browser.click(20, 400);
    await browser.press('Control', 'k');
    await texts('start').toHaveLength(1);
    await search('compost');
    await texts('title').toHaveLength(4);
    await click('facet-value');
    await texts('title').toHaveLength(2);
    await browser.press('Escape');
    await poll(() => part('dialog').open).toBe(false);
  });

  // A page that listens for `unload` and holds a lock is kept out of the back/forward cache.
  const UNCACHED =
    "addEventListener('unload', () => {}); navigator.locks.request('page', () => new Promise(() => {}));";
  it.each(
    ['inline', 'modal', 'page'].flatMap((mode) => [
      [mode, 'may be cached', ''],
      [mode, 'asks not to be cached', UNCACHED],
    ]),
  )('restores the query and its hits on Back: %s, on a page that %s', async (mode, _, script) => {
    await visit(`<site-search mode="${mode}"></site-search>`, { script });
    if (mode === 'modal') await click('trigger');
    await search('straw');
    await click('hit');
    await address().toBe('/guide/mulch/');
    await poll(() => document.readyState).toBe('complete');
    await browser.run(() => void setTimeout(() => history.back()));
    await poll(() => [part('input').value, part('hit').offsetWidth > 0]).toEqual(['straw', true]);
    await texts('title').toEqual(['Mulch']);
  });

  it('sorts a search page with a menu that is dark on a dark page', async () => {
    await visit('<site-search mode="page"></site-search>', { css: 'body { background: #111; color: #ddd }' });
    await search('compost');
    const menu = await browser.run(() => {
      const { appearance, colorScheme } = getComputedStyle(part('sort'));
      part('sort').value = 'date';
      part('sort').dispatchEvent(new Event('change'));
      return [appearance, colorScheme];
    });
    expect(menu).toEqual(['none', 'dark']);
    await texts('title').toEqual(['Coffee grounds', 'Mulch', 'Compost', 'Keeping worms']);
  });

  it('shrinks its button to an ellipsis, then to an icon', async () => {
    await visit('<site-search mode="modal" placeholder="Search the whole garden"></site-search>', {
      css: 'main { display: flex }',
    });
    const shownAt = (width) =>
      browser.run((width) => {
        document.querySelector('main').style.width = `${width}px`;
        const label = part('label');
        if (part('trigger').offsetWidth > width) return 'spills';
        if (!label.offsetWidth) return 'icon';
        return label.scrollWidth > label.offsetWidth + 1 ? 'ellipsis' : 'whole';
      }, width);
    expect([await shownAt(600), await shownAt(120), await shownAt(44)]).toEqual([
      'whole',
      'ellipsis',
      'icon',
    ]);
  });

  it('opens the <details> that holds a match, and scrolls to it', async () => {
    await visit('<site-search highlight></site-search>');
    await search('slugs');
    await browser.press('Enter');
    await poll(() => [document.querySelector('details').open, scrollY > 1000]).toEqual([true, true]);
  });
});
