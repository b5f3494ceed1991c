import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from '../../../../../test/support/files.js';
import { english } from '../../../src/element/interface/strings.js';
import { buildSite, LOADER } from '../garden.js';
import { failRequests, holdRequests, site, style } from '../site.js';

const INLINE = '<site-search></site-search>';
const lightness = async (locator, name) => Number((await style(locator, name)).match(/^oklch\(([\d.]+)/)[1]);

describe('styles', () => {
  it("follows the site's font, and its theme as it is switched", async () => {
    const css = 'body { font-family: monospace } .dark { background: #111; color: #ddd }';
    const { page, search, part, input } = await site.visit(INLINE, { css });
    await search('compost');
    expect([await style(input, 'fontFamily'), await style(part('title'), 'fontFamily')]).toEqual([
      'monospace',
      'monospace',
    ]);
    const isDark = async () =>
      (await lightness(part('panel'), 'backgroundColor')) < (await lightness(part('title'), 'color')) - 0.5;
    const isLight = async () =>
      (await lightness(part('panel'), 'backgroundColor')) > (await lightness(part('title'), 'color')) + 0.5;
    expect(await isLight()).toBe(true);
    await page.evaluate(() => document.body.classList.add('dark'));
    expect(await isDark()).toBe(true);
  });

  it('dims the page behind the modal, and not behind the drop-down', async () => {
    const backdrop = async (mode, name) => {
      const { search, part } = await site.visit(`<site-search mode="${mode}"></site-search>`);
      await search('compost');
      return part(name).evaluate((element) => getComputedStyle(element, '::backdrop').backgroundColor);
    };
    const clear = 'rgba(0, 0, 0, 0)';
    expect(await backdrop('modal', 'dialog')).not.toBe(clear);
    expect(await backdrop('inline', 'panel')).toBe(clear);
  });

  it('takes custom properties and rules for its parts', async () => {
    const css = `:root { --sitesift-accent: rgb(1, 2, 3); --sitesift-background: rgb(250, 240, 230); --sitesift-radius: 0px }
      site-search::part(title) { color: rgb(4, 5, 6) } site-search::part(panel) { width: 300px }`;
    const { search, part } = await site.visit(INLINE, { css });
    await search('compost');
    expect([
      await style(part('mark'), 'color'),
      await style(part('panel'), 'backgroundColor'),
      await style(part('field'), 'borderRadius'),
      await style(part('title'), 'color'),
      await style(part('panel'), 'width'),
    ]).toEqual(['rgb(1, 2, 3)', 'rgb(250, 240, 230)', '0px', 'rgb(4, 5, 6)', '300px']);
  });

  it.each(['inline', 'modal'])('moves nothing as it loads and searches: %s', async (mode) => {
    const css = 'div { display: flex } site-search { display: block; min-height: 2.5em }';
    const body = `<div><site-search mode="${mode}"></site-search></div><p>Below</p>`;
    const hold = holdRequests(/site-search\.js/);
    const { page, host, part, search } = await site.visit(body, { css, waitUntil: 'commit' });
    await page.getByText('Below').waitFor();
    const below = await page.getByText('Below').boundingBox();
    hold.release();
    await part('icon').first().waitFor();
    const box = await host.boundingBox();
    await search('compost');
    expect([await page.getByText('Below').boundingBox(), await host.boundingBox()]).toEqual([below, box]);
  });

  it('is there at the first paint when its script blocks rendering', async () => {
    const head = LOADER.replace('<script', '<script blocking="render"');
    const before = (page) =>
      page.addInitScript(() =>
        requestAnimationFrame(() => {
          window.firstHeight = document.querySelector('site-search')?.offsetHeight;
        }),
      );
    const { page } = await site.visit(INLINE, { head, before });
    await expect.poll(() => page.evaluate(() => window.firstHeight)).toBe(40);
  });
});

describe('custom markup', () => {
  it('fills a template, and leaves out what a hit lacks', async () => {
    const { search, part } = await site.visit(`<site-search><template>
      <h3 data-field="title"></h3><img data-field="image" alt=""><i data-field="meta.author"></i>
      <time data-field="date"></time><b data-field="tags"></b></template></site-search>`);
    await search('compost');
    const markup = async (title) =>
      (await part('content').filter({ hasText: title }).first().innerHTML()).replace(
        / data-field=".*?"|\n\s*/g,
        '',
      );
    expect(await markup('Compost')).toBe(
      '<h3><mark part="mark">Compost</mark></h3><img alt="" src="/heap.svg"><i>Ada</i>' +
        '<time datetime="2024-03-01T00:00:00.000Z">Mar 1, 2024</time><b>soil, basics</b>',
    );
    expect(await markup('Mulch')).not.toMatch(/<img|<i>/);
    expect(await part('hit').first().getAttribute('href')).toMatch(/^\/guide\/compost\//);
  });

  it('calls a render function once for each hit, and falls back where it gives nothing or throws', async () => {
    const { page, host, search, part, press, titles } = await site.visit(INLINE, { tolerate: /no worms/ });
    await host.evaluate((element) => {
      window.calls = 0;
      element.renderHit = (hit, mark) => {
        window.calls++;
        if (hit.title === 'Keeping worms') throw new Error('no worms');
        if (hit.title === 'Compost') return mark(`${hit.title}!`, hit.titleRanges);
        return hit.title === 'Mulch' ? '<b>Mulch</b>' : undefined;
      };
    });
    await search('compost');
    await press('ArrowDown', 'ArrowDown');
    expect(await part('content').first().innerHTML()).toBe('<mark part="mark">Compost</mark>!');
    expect(await part('content').allTextContents()).toContain('<b>Mulch</b>');
    expect((await titles()).sort()).toEqual(['Coffee grounds', 'Keeping worms']);
    expect(await page.evaluate(() => window.calls)).toBe(4);
  });
});

describe('interface text', () => {
  it('has every string, with its blanks, in 45 languages', () => {
    const folder = join(root, 'packages/client/src/element/locales');
    const blanks = (strings) =>
      Object.entries(strings).map(([key, text]) => [key, text.match(/\{\w+\}/g), text.length > 0]);
    expect(readdirSync(folder).length).toBe(44);
    for (const file of readdirSync(folder)) {
      expect(blanks(JSON.parse(readFileSync(join(folder, file), 'utf8'))), file).toEqual(
        blanks({ ...english, failed: 'The loader shows this' }),
      );
    }
  });

  it.each([
    ['de-AT', 'Suchen', '4 Ergebnisse', ['de']],
    ['zh-TW', '搜索', '4 項結果', ['zh-hant']],
    ['fil', 'Search', '4 results', []],
    ['not a tag', 'Search', '4 results', []],
  ])('speaks %s, fetching no other locale', async (lang, placeholder, count, locales) => {
    const { input, search, part } = await site.visit(INLINE, { lang });
    expect(await input.getAttribute('placeholder')).toBe(placeholder);
    await search('compost');
    expect(await part('count').textContent()).toBe(count);
    expect(site.host.requests.flatMap((path) => path.match(/locales\/(.+)\.js/)?.[1] ?? [])).toEqual(locales);
  });

  it("gives the loader the word for Search in each of its bundle's languages", async () => {
    const languages = ['ta', 'pt-BR', 'no'];
    const pages = languages.map((lang) => ({ url: `/${lang}/`, title: lang, body: `<p>${lang}</p>`, lang }));
    await buildSite(join(site.dir, 'abroad'), pages);
    const head = LOADER.replace('/sitesift/', '/abroad/sitesift/');
    const words = [];
    for (const lang of languages) {
      const { input } = await site.visit(INLINE, { head, lang });
      words.push(await input.getAttribute('placeholder'));
    }
    expect(words).toEqual(['தேடு', 'Buscar', 'Søk']);
  });

  it.each([
    ['the interface', /interface\.js/, 'Hitilafu. Jaribu tena'],
    ['the translation too', /interface\.js|locales/, '⚠ ↻'],
  ])('says in no English that %s did not load', async (_, pattern, message) => {
    const { input, part } = await site.visit(INLINE, { lang: 'sw', tolerate: /status of 500/ });
    failRequests(pattern);
    await input.focus();
    await expect.poll(() => part('error').innerText()).toBe(message);
  });

  it('is replaced by attribute or by property', async () => {
    const strings = '{"results":"{count} finds","label.year":"Season"}';
    const { host, search, part } = await site.visit(
      `<site-search mode="page" strings='${strings}'></site-search>`,
    );
    await search('compost');
    expect(await part('count').textContent()).toBe('4 finds');
    expect((await part('heading').allTextContents()).sort()).toEqual(['Category', 'Season', 'Tags']);
    await host.evaluate((element) => Object.assign(element, { strings: { noResults: 'No {query}' } }));
    await search('qqq$&');
    expect(await part('empty').innerText()).toBe('No qqq$&');
  });
});

describe('highlighting', () => {
  const painted = (page) => page.evaluate(() => [...(CSS.highlights.get('sitesift') ?? [])].map(String));

  it('marks the matched words on the page that opens, which has only the loader', async () => {
    const { page, search, part } = await site.visit('<site-search highlight></site-search>');
    await search('compots');
    await part('section').click();
    await page.waitForURL('**/guide/compost/?sitesift-highlight=compost#hot');
    await expect.poll(() => painted(page)).toEqual(['Compost', 'compost', 'compost', 'compost']);
  });

  it('follows a router, across inline markup, and marks no part of another word', async () => {
    const { page, search, press } = await site.visit('<site-search highlight></site-search>');
    await page.evaluate(() =>
      addEventListener('sitesift-select', (event) => {
        event.preventDefault();
        history.pushState(null, '', event.detail.url);
        document.querySelector('main').innerHTML =
          'A fair wind, an airlock, fresh <b>a</b>ir, hotAir.<nav>air</nav>';
      }),
    );
    await search('air ');
    await press('Enter');
    await expect.poll(() => painted(page)).toEqual(['air', 'Air']);
    await page.goBack();
    await expect.poll(() => painted(page)).toEqual([]);
  });
});
