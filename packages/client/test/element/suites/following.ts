// What happens once a hit is picked: where it opens, what routers see, and the way back.
import { describe, expect, it } from 'vitest';
import { LOADER } from '../garden.js';
import { site } from '../site.js';

const INLINE = '<site-search></site-search>';

it('opens a hit at its section, and again from the history', async () => {
  const { page, search, press, input, part, events } = await site.visit(INLINE);
  const address = page.url();
  await search('weeks');
  expect((await events('results')).at(-1).hits[0].url).toBe('/guide/compost/');
  await press('Enter');
  await page.waitForURL('**/guide/compost/#hot');
  await page.goto(address);
  await input.focus();
  const entry = part('entry').filter({ hasText: 'Hot compost' });
  expect(await entry.getAttribute('href')).toBe('/guide/compost/#hot');
});

it('shows a router one click, on an ordinary link', async () => {
  const { page, search, part, press } = await site.visit(INLINE);
  const address = page.url();
  await page.evaluate(() => {
    window.routed = [];
    document.addEventListener('click', (event) => {
      const link = event.target.closest('a[href]');
      if (!link) return;
      event.preventDefault();
      window.routed.push(link.pathname);
    });
  });
  await search('straw');
  await part('hit').click();
  await search('earthworms');
  await press('Enter');
  expect([await page.evaluate(() => window.routed), page.url()]).toEqual([
    ['/guide/mulch/', '/blog/worms/'],
    address,
  ]);
});

describe('Back', () => {
  it.each(['inline', 'modal'])('restores the query, its filter and the row: %s', async (mode) => {
    const { page, search, part, input, titles, press } = await site.visit(
      `<site-search mode="${mode}" facets="collection"></site-search>`,
    );
    await page.evaluate(() => history.replaceState({ router: 1 }, ''));
    await search('compost');
    await page.getByRole('checkbox', { name: 'guide' }).click();
    await expect.poll(titles).toHaveLength(2);
    await part('hit').filter({ hasText: 'Mulch' }).click();
    await page.waitForURL(/mulch/);
    await page.goBack();
    await expect.poll(() => part('active').allInnerTexts()).toEqual([expect.stringContaining('Mulch')]);
    expect([await input.inputValue(), await titles()]).toEqual(['compost', ['Compost', 'Mulch']]);

    await press('Escape');
    expect(await page.evaluate(() => history.state)).toEqual({ router: 1 });
  });

  it('restores a search page to where it was scrolled', async () => {
    const { page, part } = await site.visit('<site-search mode="page" limit="12"></site-search>', {
      query: '?q=diary',
    });
    await part('hit').nth(11).click();
    await page.waitForURL(/notes/);
    await page.goBack();
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  });
});

describe('a highlighted page', () => {
  const FILLER = '<p>Nothing here.</p>'.repeat(60);
  const MATCH = '<p id="match">Grey slugs eat lettuce.</p>';
  const TABS = `
    for (const tab of document.querySelectorAll('[role=tab]')) tab.onclick = () =>
      document.querySelectorAll('[role=tabpanel]').forEach((panel, index) => {
        panel.hidden = tab.parentElement.children[index] !== tab;
      });`;
  const tabs = (named, id) => `<div><div role="tablist"><b role="tab">A</b><b role="tab" ${named}>B</b></div>
    <div><div role="tabpanel">First</div><div role="tabpanel" ${id} hidden>${MATCH}</div></div></div>`;

  it.each([
    ['far down its section', `${FILLER}<p>Some slugs.</p>${FILLER}${MATCH}`],
    ['nested <details>', `${FILLER}<details><summary>A</summary><details>${MATCH}</details></details>`],
    ['a tab that names its panel', FILLER + tabs('aria-controls="second"', 'id="second"')],
    ['a tab that does not', FILLER + tabs('', '')],
    [
      'a tab of radio buttons',
      `${FILLER}<div><input type="radio" name="t" checked><div class="tab">First</div>
        <input type="radio" name="t"><div class="tab">${MATCH}</div></div>`,
    ],
  ])('shows the match in %s', async (_, markup) => {
    const { page } = await site.visit(
      `<p>Grey slugs, too early.</p><h2 id="pests">Pests</h2>${markup}${FILLER}<h2>Next</h2><p>Grey slugs.</p>`,
      {
        head: `<script defer src="${site.write('tabs.js', TABS)}"></script>${LOADER}`,
        css: ':not(:checked) + .tab { display: none }',
        query: '?sitesift-highlight=grey+slugs#pests',
      },
    );
    const isInSight = (match) => {
      const { top, height } = match.getBoundingClientRect();
      return match.checkVisibility() && top > 0 && top + height < innerHeight;
    };
    await expect.poll(() => page.locator('#match').evaluate(isInSight)).toBe(true);
  });
});
