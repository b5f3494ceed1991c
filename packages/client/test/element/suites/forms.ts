import { describe, expect, it } from 'vitest';
import { PHONE, site } from '../site.js';

const path = (page) => page.url().replace(site.host.origin, '');

describe('inline', () => {
  it('shows a hit whole, as real links', async () => {
    const { search, part } = await site.visit('<site-search images></site-search>');
    await search('compost');
    const first = part('result').first();
    const text = (name) => first.locator(`[part~=${name}]`).allTextContents();
    expect(await first.locator('a').first().getAttribute('href')).toMatch(/^\/guide\/compost\//);
    expect(await first.locator('a[part~=section]').getAttribute('href')).toBe('/guide/compost/#hot');
    expect([await text('title'), await text('breadcrumb'), await text('tag')]).toEqual([
      ['Compost'],
      ['guide'],
      ['soil', 'basics'],
    ]);
    expect(await first.locator('[part=excerpt] mark').first().textContent()).toMatch(/^compost$/i);
    expect(await first.locator('img').getAttribute('src')).toBe('/heap.svg');
    expect(await part('count').textContent()).toBe('4 results');
  });

  it('tells hits of one title apart by their addresses', async () => {
    const { search, part } = await site.visit('<site-search></site-search>');
    await search('spade');
    expect((await part('breadcrumb').allTextContents()).sort()).toEqual(['/start/', '/tools/start/']);
    await search('sharpen');
    expect(await part('breadcrumb').count()).toBe(0);
  });

  it('is a combobox whose arrows wrap and whose Enter opens the active row', async () => {
    const { page, search, input, press, hasFocus } = await site.visit('<site-search></site-search>');
    expect(await page.getByRole('combobox', { name: 'Search', expanded: false }).count()).toBe(1);
    await search('compost');
    expect(await page.getByRole('combobox', { expanded: true }).count()).toBe(1);
    const options = page.getByRole('listbox').getByRole('option');
    const isActive = async (option) =>
      (await input.getAttribute('aria-activedescendant')) === (await option.getAttribute('id')) &&
      (await option.getAttribute('aria-selected')) === 'true';
    await press('ArrowUp');
    expect(await isActive(options.last())).toBe(true);
    await press('ArrowDown');
    expect(await isActive(options.first())).toBe(true);
    expect(await hasFocus(input)).toBe(true);
    await press('ArrowDown', 'Enter');
    await expect.poll(() => path(page)).toBe('/guide/compost/#hot');
  });

  it('opens the first hit of what is typed when Enter comes before the answer', async () => {
    const { page, search, input } = await site.visit('<site-search></site-search>');
    await search('compost');
    await input.evaluate((element) => {
      element.value = 'earthworms';
      element.dispatchEvent(new Event('input'));
      element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    });
    await expect.poll(() => path(page)).toBe('/blog/worms/');
  });

  it('follows the pointer, and opens a new tab without leaving', async () => {
    const { page, search, part, press } = await site.visit('<site-search></site-search>');
    await search('compost');
    const mulch = part('hit').filter({ hasText: 'Mulch' });
    await mulch.hover();
    expect(await mulch.getAttribute('aria-selected')).toBe('true');
    const [tab] = await Promise.all([page.context().waitForEvent('page'), press('Control+Enter')]);
    await expect.poll(() => path(tab)).toBe('/guide/mulch/');
    await mulch.click();
    await expect.poll(() => path(page)).toBe('/guide/mulch/');
  });

  it('closes on Escape, Tab and a click outside, and clears on a second Escape', async () => {
    const { page, search, part, input, press } = await site.visit(
      '<site-search></site-search><a href="/">Next</a>',
    );
    const isOpen = () => part('list').isVisible();
    await search('compost');
    for (const close of [() => press('Escape'), () => press('Tab'), () => page.locator('h1').click()]) {
      await close();
      expect([await isOpen(), await input.getAttribute('aria-expanded')]).toEqual([false, 'false']);
      await input.click();
      await expect.poll(isOpen).toBe(true);
    }
    await press('Escape', 'Escape');
    expect(await input.inputValue()).toBe('');
  });

  it('adds more hits on request, and moves to the first of them', async () => {
    const { search, part, titles } = await site.visit('<site-search limit="8"></site-search>');
    await search('diary');
    const before = await titles();
    expect(before).toHaveLength(8);
    await part('more').click();
    await expect.poll(titles).toHaveLength(12);
    expect((await titles()).slice(0, 8)).toEqual(before);
    expect(await part('hit').nth(8).getAttribute('aria-selected')).toBe('true');
    expect(await part('more').count()).toBe(0);
  });

  it('drops down over a clipping parent, and stays on a small screen', async () => {
    const css = 'div { overflow: hidden; transform: scale(1); width: 9em; margin-left: auto }';
    const { search, part, page } = await site.visit('<div><site-search></site-search></div>', {
      css,
      ...PHONE,
    });
    await search('diary');
    const { x, y, width, height } = await part('panel').boundingBox();
    expect([x >= 0, x + width <= 375, y + height <= 667, width > 300]).toEqual([true, true, true, true]);
    await part('hit').nth(1).tap();
    await expect.poll(() => path(page)).toMatch(/^\/notes\//);
  });

  it("keeps typed keys from the page's own shortcuts", async () => {
    const { page, search, press } = await site.visit('<site-search></site-search>');
    await search('compost');
    await page.evaluate(() => addEventListener('keydown', ({ key }) => window.events.push({ key })));
    await press('s', '/', 'ArrowLeft', 'F2');
    expect(await page.evaluate(() => window.events.flatMap(({ key }) => key ?? []))).toEqual(['F2']);
  });
});

describe('modal', () => {
  const MODAL = '<site-search mode="modal"></site-search>';
  const isModal = (part) => part('dialog').evaluate((dialog) => dialog.matches(':modal'));

  it.each(['Control+k', 'Meta+k'])('opens on %s, and gives the focus back on Escape', async (shortcut) => {
    const { page, part, input, press, hasFocus, titles } = await site.visit(`<a href="/">Before</a>${MODAL}`);
    await page.locator('a').focus();
    await press(shortcut);
    expect([await isModal(part), await hasFocus(input)]).toEqual([true, true]);
    await page.keyboard.type('earthworms');
    await expect.poll(titles).toEqual(['Keeping worms']);
    await press('Escape');
    expect([await isModal(part), await hasFocus(page.getByText('Before'))]).toEqual([false, true]);
    await press(shortcut, 'Enter');
    await expect.poll(() => path(page)).toBe('/blog/worms/');
  });

  it('closes on its button and its backdrop, with the focus back on the trigger', async () => {
    const { page, part, hasFocus } = await site.visit(MODAL);
    for (const close of [() => part('close').click(), () => page.mouse.click(5, 700)]) {
      await part('trigger').click();
      await part('start').click();
      expect(await isModal(part)).toBe(true);
      await close();
      expect([await isModal(part), await hasFocus(part('trigger'))]).toEqual([false, true]);
    }
  });

  it("fills a phone's screen, however wide the page, with the input focused by the one tap", async () => {
    const { host, part } = await site.visit(`${MODAL}<pre>${'wide '.repeat(20)}</pre>`, PHONE);
    await host.evaluate((element) =>
      element.addEventListener('click', () => {
        element.dataset.focused = element.shadowRoot.activeElement.localName;
      }),
    );
    await part('trigger').tap();
    expect(await host.getAttribute('data-focused')).toBe('input');
    await expect.poll(() => part('dialog').boundingBox()).toEqual({ x: 0, y: 0, width: 375, height: 667 });
  });

  it('leaves the page where it was scrolled to', async () => {
    const { page, part, press } = await site.visit(MODAL, { css: 'main { height: 500vh }' });
    await page.evaluate(() => scrollTo(0, 900));
    await press('Control+k');
    await part('start').waitFor();
    await press('Escape');
    expect(await page.evaluate(() => scrollY)).toBe(900);
  });

  it('takes other shortcuts, or none, and a bare slash only on request and outside fields', async () => {
    const { page, host, part, input, press } = await site.visit(`<textarea></textarea>${MODAL}`);
    const opens = async (key) => {
      await press(key);
      const result = await isModal(part);
      if (result) await part('close').click();
      return result;
    };
    const set = (value) => host.evaluate((element, value) => element.setAttribute('shortcut', value), value);
    expect([await opens('/'), await opens('Control+Shift+k')]).toEqual([false, false]);
    await set('off');
    expect([await opens('Control+k'), await part('shortcut').textContent()]).toEqual([false, '']);
    await set('mod+i /');
    expect([await opens('Control+k'), await opens('Control+i'), await opens('/')]).toEqual([
      false,
      true,
      true,
    ]);
    expect([await part('shortcut').textContent(), await input.inputValue()]).toEqual(['Ctrl I', '']);
    await page.locator('textarea').focus();
    expect([await opens('/'), await page.locator('textarea').inputValue()]).toEqual([false, '/']);
  });

  it('opens the first of several that is on show, on any keyboard layout', async () => {
    const { page } = await site.visit(`<div hidden>${MODAL}</div>${MODAL}${MODAL}`);
    await page.locator('body').dispatchEvent('keydown', { key: 'л', code: 'KeyK', ctrlKey: true });
    expect(await page.locator('dialog').evaluateAll((all) => all.map(({ open }) => open))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('closes when a hit is on the same page', async () => {
    const { page, part, search } = await site.visit(MODAL);
    await search('compost');
    await page.evaluate(() => history.replaceState(null, '', '/guide/compost/'));
    await part('section').click();
    expect([path(page), await isModal(part)]).toEqual(['/guide/compost/#hot', false]);
  });
});

describe('page', () => {
  const PAGE = '<site-search mode="page"></site-search>';
  const parameters = (page) => new URL(page.url()).search;

  it('shows what the address asks for, with no intent needed', async () => {
    const query = '?q=compost&filter.tags=soil&sort=date';
    const { page, input, titles, part } = await site.visit(PAGE, { query });
    await expect.poll(titles).toEqual(['Mulch', 'Compost']);
    expect([await input.inputValue(), await part('sort').inputValue()]).toEqual(['compost', 'date']);
    expect(await page.getByRole('checkbox', { name: 'soil 2' }).isChecked()).toBe(true);
    expect(await page.getByRole('checkbox', { name: 'wildlife 1' }).isChecked()).toBe(false);
    expect(await page.getByRole('link', { name: 'Mulch' }).count()).toBe(1);
  });

  it('keeps each step in the address, and Back undoes them one by one', async () => {
    const { page, input, titles, part } = await site.visit(PAGE, { query: '?ref=home' });
    await input.focus();
    await part('facets').waitFor();
    await input.pressSequentially('compost');
    await expect.poll(titles).toHaveLength(4);
    const blog = page.getByRole('checkbox', { name: 'blog' });
    await blog.check();
    await part('sort').selectOption({ label: 'Oldest' });
    await expect.poll(titles).toEqual(['Coffee grounds', 'Keeping worms']);
    expect(parameters(page)).toBe('?ref=home&q=compost&filter.collection=blog&sort=date');

    await page.goBack();
    await expect.poll(() => part('sort').inputValue()).toBe('');
    await page.goBack();
    await expect.poll(titles).toHaveLength(4);
    expect(await blog.isChecked()).toBe(false);
    await page.goBack();
    await expect.poll(titles).toEqual([]);
    expect([parameters(page), await input.inputValue()]).toEqual(['?ref=home', '']);
    await page.goForward();
    await expect.poll(titles).toHaveLength(4);
  });

  it('browses by facet with no query: any value of one filter, and every filter', async () => {
    const { page, input, titles } = await site.visit(PAGE);
    await input.focus();
    await page.getByRole('checkbox', { name: '2024' }).check();
    await page.getByRole('checkbox', { name: '2025' }).check();
    await expect.poll(async () => (await titles()).sort()).toEqual(['Compost', 'Keeping worms']);
    await page.getByRole('checkbox', { name: 'blog' }).press('Space');
    await expect.poll(titles).toEqual(['Keeping worms']);
    expect(await page.locator('label:has(:focus)').textContent()).toContain('blog');
    await page.getByRole('button', { name: 'Clear filters' }).click();
    expect(parameters(page)).toBe('');
  });

  it('comes back from a hit to the longer list', async () => {
    const { page, part, titles, hasFocus } = await site.visit(PAGE, { query: '?q=diary' });
    await part('more').click();
    await expect.poll(() => part('hit').count()).toBe(12);
    expect(await hasFocus(part('hit').nth(10))).toBe(true);
    await part('hit').last().click();
    await page.waitForURL(/notes/);
    await page.goBack();
    await expect.poll(titles).toHaveLength(12);
  });

  it('moves the focus through the links with the arrows', async () => {
    const { page, search, input, press, hasFocus } = await site.visit(PAGE);
    await search('compost');
    await press('Enter', 'ArrowDown', 'ArrowUp');
    expect(await hasFocus(input)).toBe(true);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await expect.poll(() => path(page)).toBe('/guide/compost/#hot');
  });

  it('offers only the facets and orders that it is given, counted within the fixed filters', async () => {
    const markup = `<site-search mode="page" facets="tags" sorts="-date" filters='{"collection":"blog"}'></site-search>`;
    const { part, host } = await site.visit(markup, { query: '?q=compost' });
    await expect.poll(() => part('facet').locator('bdi').allTextContents()).toEqual(['kitchen', 'wildlife']);
    expect(await host.locator('option').allTextContents()).toEqual(['Relevance', 'Newest']);
  });

  it('passes over parameters that mean nothing here, and lets a stale value be unticked', async () => {
    const query = '?q=compost&filter.nope=1&filter.__proto__=x&sort=nope&page=-3&filter.tags=gone';
    const { page, titles, part } = await site.visit(PAGE, { query });
    await part('empty').waitFor();
    await page.getByRole('checkbox', { name: 'gone 0' }).click();
    await expect.poll(titles).toHaveLength(4);
  });
});
