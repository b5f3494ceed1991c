import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { buildSite } from '../garden.js';
import { PHONE, site, style } from '../site.js';

const MODAL = '<site-search mode="modal"></site-search>';
const MANUAL = 'bundle="/manual/sitesift/"';
const CLEAR = 'rgba(0, 0, 0, 0)';

const command = (name) =>
  `<h2 id="${name}">${name}</h2><h3 id="${name}-syntax">Syntax</h3><p>The syntax of ${name} is brief.</p>`;

/** Pages of many words, sections and tags, with a filter that the theme has given under two names. */
const MANUAL_PAGES = [
  { url: '/commands/', title: 'Commands', body: command('Dig') + command('Sow') },
  { url: '/dark/', title: 'Colours', body: '<p>Choose dark mode here.</p>' },
  { url: '/style/', title: 'Style', body: `<p>${'A modern look, never gloomy or dark. '.repeat(9)}</p>` },
  ...Array.from({ length: 9 }, (_, index) => ({
    url: `/hedges/${index}/`,
    title: `A rather long title about hedge number ${index} and how to keep it`,
    body: `<p data-pagefind-filter="tag:green">Chapter ${index}.</p>${[1, 2, 3]
      .map(
        (part) =>
          `<h2 id="p${part}">Hedge ${part}</h2><p>${`Trim hedge ${index}.${part} often. `.repeat(12)}</p>`,
      )
      .join('')}`,
    data: { tags: ['green', `row${index}`] },
  })),
].map((page) => ({ ...page, collections: ['docs'] }));

beforeAll(() => buildSite(join(site.dir, 'manual'), MANUAL_PAGES));

/** How many hits lie wholly inside the list's visible part and the screen. */
const hitsInSight = (part) =>
  part('list').evaluate((list) => {
    const bottom = Math.min(innerHeight, list.getBoundingClientRect().bottom);
    const hits = [...list.querySelectorAll('[part~=hit]')];
    return hits.filter((hit) => hit.getBoundingClientRect().bottom <= bottom).length;
  });

it("shows six pages on a phone, however large the theme's font", async () => {
  const { host, part, search } = await site.visit(
    `<site-search mode="modal" facets="tags" ${MANUAL}></site-search>`,
    { css: 'html { font-size: 24px; line-height: 2 } h1 { display: none }', ...PHONE },
  );
  await search('hedge');
  expect(await hitsInSight(part)).toBeGreaterThanOrEqual(6);
  await host.evaluate((element) => element.setAttribute('mode', 'inline'));
  await search('trim');
  expect(await hitsInSight(part)).toBeGreaterThanOrEqual(6);
});

it('fits three pages with all their sections in the drop-down, under a large font', async () => {
  const { part, search } = await site.visit(`<site-search ${MANUAL}></site-search>`, {
    css: 'html { font-size: 24px } h1 { display: none }',
  });
  await search('hedge');
  expect(await hitsInSight(part)).toBeGreaterThanOrEqual(3);
});

it('tints the row that Enter opens', async () => {
  const { part, search, press } = await site.visit(MODAL);
  const isTinted = async (row) => (await style(row, 'backgroundColor')) !== CLEAR;
  await search('compost');
  expect([await isTinted(part('hit').first()), await isTinted(part('hit').last())]).toEqual([true, false]);
  await press('ArrowUp');
  expect([await isTinted(part('hit').first()), await isTinted(part('hit').last())]).toEqual([false, true]);
});

it('groups hits, and moves through them in the order shown', async () => {
  const { page, part, search, press } = await site.visit('<site-search group></site-search>');
  await search('compost');
  const titlesIn = (name) => page.getByRole('group', { name }).locator('[part=title]').allTextContents();
  expect(await part('heading').allTextContents()).toEqual(['guide', 'blog']);
  expect([await titlesIn('guide'), await part('breadcrumb').count()]).toEqual([['Compost', 'Mulch'], 0]);
  await press('ArrowUp');
  expect(await part('active').locator('[part=title]').textContent()).toBe((await titlesIn('blog'))[1]);
});

it.each(['inline', 'modal'])('filters, and leads on to the search page: %s', async (mode) => {
  const { page, part, search, titles, input, hasFocus } = await site.visit(
    `<site-search mode="${mode}" facets="collection" search-page="/start/?from=box"></site-search>`,
  );
  await search('compost');
  await page.getByRole('checkbox', { name: 'guide 2' }).click();
  await expect.poll(titles).toEqual(['Compost', 'Mulch']);
  expect(await hasFocus(input)).toBe(true);
  await part('all').click();
  await page.waitForURL('**/start/?from=box&q=compost&filter.collection=guide');
});

it('offers a filter once, and no label or tag that every hit has', async () => {
  const { part, search } = await site.visit(`<site-search mode="page" ${MANUAL}></site-search>`);
  await search('hedge');
  expect((await part('heading').allTextContents()).sort()).toEqual(['Category', 'Tags']);
  expect(await part('breadcrumb').count()).toBe(0);
  expect((await part('tag').allTextContents()).join()).toMatch(/^(row\d,?){9}$/);
});

it('tells sections of one name apart by their parents', async () => {
  const { part, search } = await site.visit(`<site-search ${MANUAL}></site-search>`);
  await search('syntax');
  expect((await part('parent').allTextContents()).sort()).toEqual(['Dig › ', 'Sow › ']);
});

it('leaves a finished word as it is', async () => {
  const { part, search, input, press } = await site.visit(`<site-search ${MANUAL}></site-search>`);
  await search('dark mo');
  await part('completion').waitFor();
  await search('dark mode');
  await press('End');
  expect([await part('completion').count(), await input.inputValue()]).toEqual([0, 'dark mode']);
});
