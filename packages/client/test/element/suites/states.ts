import { describe, expect, it } from 'vitest';
import { failRequests, holdRequests, site } from '../site.js';

const INLINE = '<site-search></site-search>';
const scripts = () => site.host.requests.filter((path) => path.startsWith('/sitesift/'));
const FAILED_LOAD = /status of 500/;

describe('loading', () => {
  it.each(['inline', 'modal', 'page'])(
    'fetches only the loader until the pointer comes: %s',
    async (mode) => {
      const { page, host } = await site.visit(`<site-search mode="${mode}"></site-search>`, { lang: 'de' });
      await page.waitForLoadState('networkidle');
      expect(scripts()).toEqual(['/sitesift/site-search.js']);
      const hold = holdRequests(/interface\.js|\/search\.js/);
      await host.hover();
      await expect.poll(() => hold.count).toBe(2);
      hold.release();
      // The engine is opened before any key is typed.
      await expect.poll(() => scripts().some((path) => path.endsWith('.bin'))).toBe(true);
    },
  );

  it('keeps the input, its text and its focus while the interface loads', async () => {
    const { input, titles, hasFocus } = await site.visit(INLINE);
    const hold = holdRequests(/interface\.js/);
    const original = await input.elementHandle();
    await input.pressSequentially('earthworms');
    hold.release();
    await expect.poll(titles).toEqual(['Keeping worms']);
    expect(await hasFocus(original)).toBe(true);
  });

  it('turns a spinner meanwhile, and keeps Enter for the first hit', async () => {
    const { page, input, part } = await site.visit(INLINE);
    const hold = holdRequests(/interface\.js/);
    expect(await part('spinner').isVisible()).toBe(false);
    await input.pressSequentially('straw');
    await input.press('Enter');
    expect(await part('spinner').isVisible()).toBe(true);
    hold.release();
    await page.waitForURL(/mulch/);
  });

  it('draws its first hits in three round trips: the scripts, the terms, the text', async () => {
    const { input, titles } = await site.visit(INLINE);
    const hold = holdRequests(/interface\.js|\/search\.js/);
    await input.fill('earthworms');
    await expect.poll(() => hold.count).toBe(2);
    // Nothing else may be needed before the terms are asked for.
    const rest = holdRequests(/./);
    hold.release();
    await expect.poll(() => scripts().some((path) => path.includes('terms'))).toBe(true);
    // Nor anything but the text after them.
    holdRequests(/^(?!.*(text|build))/);
    rest.release();
    await expect.poll(titles).toEqual(['Keeping worms']);
  });

  it('puts the modal in its place, and lets it be closed, before the interface has come', async () => {
    const { page, part, hasFocus } = await site.visit('<site-search mode="modal"></site-search>');
    const hold = holdRequests(/interface\.js/);
    await part('trigger').click();
    const { x, y, width } = await part('dialog').boundingBox();
    await page.mouse.click(5, 700);
    expect([await part('dialog').isVisible(), await hasFocus(part('trigger'))]).toEqual([false, true]);
    await part('trigger').click();
    hold.release();
    await part('start').waitFor();
    expect(await part('dialog').boundingBox()).toMatchObject({ x, y, width });
  });

  it('shows the wait for a first answer', async () => {
    const { input, part, titles } = await site.visit(INLINE);
    const hold = holdRequests(/\.bin/);
    await input.fill('earthworms');
    await part('loading').waitFor();
    hold.release();
    await expect.poll(titles).toEqual(['Keeping worms']);
    expect([await part('loading').count(), await part('spinner').isVisible()]).toEqual([0, false]);
  });

  it('keeps the list while an answer is slow, and never lets it replace a newer one', async () => {
    const { input, part, search, titles, events } = await site.visit(INLINE);
    await search('mulch');
    await search('earthworms');
    const row = await part('hit').elementHandle();
    // Only a query with no hits needs the title list.
    const hold = holdRequests(/\/data\/.*\.bin/);
    await input.fill('gtstd');
    await expect.poll(() => hold.count).toBeGreaterThan(0);
    expect([await titles(), await part('list').getAttribute('aria-busy')]).toEqual([
      ['Keeping worms'],
      'true',
    ]);
    await search('mulch');
    expect([await titles(), await row.evaluate((link) => link.isConnected)]).toEqual([['Mulch'], true]);
    hold.release();
    // This needs the same files, so its answer cannot come before the abandoned one would.
    await input.fill('Gtstd');
    const answered = async () => (await events('results')).map(({ query }) => query);
    await expect.poll(answered).toEqual(['mulch', 'Gtstd']);
  });
});

describe('outcomes', () => {
  it('says what it corrected', async () => {
    const { search, part, titles } = await site.visit(INLINE);
    await search('earthwroms');
    expect([await part('notice').textContent(), await titles()]).toEqual([
      'Showing results for “earthworms”',
      ['Keeping worms'],
    ]);
  });

  it('falls back to titles, then says that there is nothing', async () => {
    const { search, part, titles } = await site.visit(INLINE);
    await search('gtstd');
    expect([await part('notice').textContent(), await titles()]).toEqual([
      'Pages with a similar title',
      expect.arrayContaining(['Getting Started']),
    ]);
    await search('qqqxxx');
    expect(await part('empty').innerText()).toBe('No results for “qqqxxx”');
  });

  it.each([
    ['a fixed filter', `filters='{"collection":"guide"}'`, ''],
    ['a ticked facet', 'mode="page"', '?filter.collection=guide'],
  ])('falls back only to titles that pass %s', async (_, attribute, query) => {
    const { search, titles, part } = await site.visit(`<site-search ${attribute}></site-search>`, { query });
    if (query) await expect.poll(titles).toHaveLength(2);
    await search('cmpt');
    expect([await part('notice').textContent(), await titles()]).toEqual([
      'Pages with a similar title',
      ['Compost'],
    ]);
    await search('gtstd');
    expect(await titles()).toEqual([]);
  });

  it('offers a completion, taken by the right arrow or a click', async () => {
    const { search, part, input, press } = await site.visit(INLINE);
    for (const accept of [() => press('ArrowRight'), () => part('completion').click()]) {
      await search('dry Earthw');
      await expect.poll(() => part('completion').allTextContents()).toEqual(['orms']);
      await press('ArrowLeft', 'ArrowRight');
      expect(await input.inputValue()).toBe('dry Earthw');
      await accept();
      expect(await input.inputValue()).toBe('dry Earthworms');
    }
  });

  it.each([
    ['the engine', /\/search\.js/, /search\.js/],
    ['a shard', /\/data\/.*\.bin/, /\.bin/],
  ])('shows a failure of %s, and recovers on retry', async (_, pattern, named) => {
    const { input, part, titles, events, hasFocus } = await site.visit(INLINE, { tolerate: FAILED_LOAD });
    failRequests(pattern);
    await input.fill('earthworms');
    await expect.poll(() => part('error').allInnerTexts()).toEqual([expect.stringMatching(named)]);
    expect((await events('error')).at(-1).error.message).toMatch(named);
    site.intercept = undefined;
    await part('retry').click();
    await expect.poll(titles).toEqual(['Keeping worms']);
    expect(await hasFocus(input)).toBe(true);
  });

  it.each([
    ['inline', 'the next key', ({ input }) => input.press('Space')],
    ['modal', 'the keyboard', ({ part }) => part('retry').press('Enter')],
    ['page', 'a click', ({ part }) => part('retry').dispatchEvent('click')],
  ])('says that the interface did not load in the %s form, and recovers by %s', async (mode, _, retry) => {
    const ui = await site.visit(`<site-search mode="${mode}"></site-search>`, { tolerate: FAILED_LOAD });
    const { page, host, input, part, titles, events, hasFocus } = ui;
    expect(await part('error').isVisible()).toBe(false);
    const box = await host.boundingBox();
    failRequests(/interface\.js/);
    await host.evaluate((element) => element.open('earthworms'));
    await page.getByRole('alert').waitFor();
    expect([await part('error').innerText(), await host.boundingBox()]).toEqual(['Search error. Retry', box]);
    expect(await events('error')).toHaveLength(1);
    site.intercept = undefined;
    await input.press('End');
    await retry(ui);
    await expect.poll(titles).toEqual(['Keeping worms']);
    expect([await part('error').count(), await hasFocus(input)]).toEqual([0, true]);
  });

  it('searches in English when its locale fails, and picks the locale up later', async () => {
    const { search, part } = await site.visit('<site-search language="en"></site-search>', {
      lang: 'de',
      tolerate: FAILED_LOAD,
    });
    failRequests(/locales/);
    await search('compost');
    expect(await part('count').textContent()).toBe('4 results');
    site.intercept = undefined;
    await search('diary');
    expect(await part('count').textContent()).toBe('12 Ergebnisse');
  });

  it.each([
    ['filters="{tags: 1}"', '"filters" must be a JSON object'],
    ['limit="many"', '"limit" must be a whole number from 1'],
    ['mode="popup"', '"mode" must be inline, modal or page'],
  ])('names the fault in %s', async (attribute, message) => {
    const { input, part, titles } = await site.visit(`<site-search ${attribute}></site-search>`);
    await input.fill('compost');
    await expect.poll(() => part('error').allInnerTexts()).toEqual([expect.stringContaining(message)]);
    expect(await titles()).toEqual([]);
  });
});

describe('attributes and events', () => {
  it('waits for the minimum length and the delay', async () => {
    const { page, input, part, events } = await site.visit(
      '<site-search min-length="3" delay="5000"></site-search>',
      {
        before: (page) => page.clock.install(),
      },
    );
    await input.focus();
    await part('panel').waitFor({ state: 'attached' });
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await input.fill('mu');
    await page.clock.runFor(6000);
    await input.fill('mul');
    await page.clock.runFor(4000);
    await input.fill('mulch');
    await page.clock.runFor(4000);
    expect(await events('search')).toEqual([]);
    await page.clock.runFor(1000);
    await expect.poll(() => events('search')).toEqual([{ name: 'search', query: 'mulch' }]);
  });

  it('follows a change of limit, excerpt length, sections, filters, language and placeholder', async () => {
    const { host, search, part, titles, input } = await site.visit(INLINE);
    const set = (values) =>
      host.evaluate((element, values) => {
        for (const [name, value] of Object.entries(values)) element.setAttribute(name, value);
      }, values);
    await search('compost');
    expect([await part('image').count(), await part('section').count()]).toEqual([0, 1]);
    await set({ limit: 1, 'excerpt-length': 30, sections: 0, placeholder: 'Dig' });
    await expect.poll(titles).toEqual(['Compost']);
    expect((await part('excerpt').textContent()).length).toBeLessThan(40);
    expect([await part('section').count(), await input.getAttribute('placeholder')]).toEqual([0, 'Dig']);
    await set({ filters: '{"tags":"wildlife"}' });
    await expect.poll(titles).toEqual(['Keeping worms']);
    await set({ filters: '', language: 'fr' });
    await search('semis');
    expect(await titles()).toEqual(['Le terreau']);
  });

  it('lets a router take over a pick', async () => {
    const { page, search, press, events, part } = await site.visit(INLINE);
    const address = page.url();
    await page.evaluate(() =>
      document.addEventListener('sitesift-select', (event) => event.preventDefault()),
    );
    await search('compost');
    expect((await events('results')).at(-1)).toMatchObject({ total: 4, hits: { 0: { title: 'Compost' } } });
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(await events('select')).toMatchObject([
      { query: 'compost', url: '/guide/compost/#hot', hit: { title: 'Compost' } },
    ]);
    expect([page.url(), await part('list').isVisible()]).toEqual([address, false]);
  });

  it('searches for what open() is given, before and after it has loaded', async () => {
    const { host, titles } = await site.visit('<site-search mode="modal"></site-search>');
    for (const [query, title] of [
      ['earthworms', 'Keeping worms'],
      ['straw', 'Mulch'],
    ]) {
      await host.evaluate((element, query) => element.open(query), query);
      await expect.poll(titles).toEqual([title]);
    }
  });
});
