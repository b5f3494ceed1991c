import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../../../../test/support/files.js';
import { HISTORY_KEY, site, storedHistory } from '../site.js';

const INLINE = '<site-search></site-search>';
const entries = async (part) => (await part('entry').allTextContents()).map((text) => text.trim());
const stored = storedHistory(['mulch', 'worms'], [['/start/', 'Getting Started']]);

async function pickCoffee({ page, search, part }) {
  const address = page.url();
  await search('compost');
  await part('hit').filter({ hasText: 'Coffee' }).click();
  await page.waitForURL(/coffee/);
  await page.goto(address);
}

it('raises a pick for its query and a prefix, and offers it when the input is empty', async () => {
  const ui = await site.visit(INLINE);
  const { search, titles, input, part, press } = ui;
  await pickCoffee(ui);
  await input.focus();
  await expect.poll(() => entries(part)).toEqual(['compost', 'Coffee grounds']);

  await press('ArrowDown', 'Enter');
  await expect.poll(async () => (await titles()).slice(0, 2)).toEqual(['Coffee grounds', 'Compost']);
  expect(await input.inputValue()).toBe('compost');
  await search('comp');
  expect((await titles())[0]).toBe('Coffee grounds');
  await search('mulch');
  expect(await titles()).toEqual(['Mulch']);
  // The pick came from this bundle, so there was no need to check that its page still exists.
  expect(site.host.requests.filter((path) => path.includes('titles'))).toEqual([]);
});

it('takes its weights from historyOptions', async () => {
  const ui = await site.visit(INLINE);
  await pickCoffee(ui);
  await ui.host.evaluate((element) => Object.assign(element, { historyOptions: { weights: { prefix: 0 } } }));
  await ui.search('compos');
  expect((await ui.titles())[0]).toBe('Compost');
});

it('names a fault in historyOptions', async () => {
  const { host, input, part } = await site.visit(INLINE);
  await host.evaluate((element) => Object.assign(element, { historyOptions: { stability: 'firm' } }));
  await input.fill('compost');
  await expect
    .poll(() => part('state').allInnerTexts())
    .toEqual([expect.stringContaining('"stability" must be')]);
});

it.each(['inline', 'modal', 'page'])(
  'removes an entry by key or pointer, or all of them: %s',
  async (mode) => {
    const { page, host, part, press } = await site.visit(`<site-search mode="${mode}"></site-search>`, {
      stored,
    });
    await host.evaluate((element) => element.open());
    await expect.poll(() => entries(part)).toEqual(['mulch', 'worms', 'Getting Started']);
    await press('ArrowDown', 'Delete');
    expect(await entries(part)).toEqual(['worms', 'Getting Started']);
    await part('remove').last().click();
    expect(await entries(part)).toEqual(['worms']);
    await part('forget').click();
    expect([await entries(part), await page.evaluate(() => localStorage.length)]).toEqual([[], 0]);
  },
);

it('neither shows nor stores anything when it is off', async () => {
  const ui = await site.visit('<site-search mode="modal" history="off"></site-search>', { stored });
  await pickCoffee(ui);
  await ui.part('trigger').click();
  await ui.part('start').waitFor();
  expect(await ui.page.evaluate((key) => localStorage[key], HISTORY_KEY)).toBe(stored);
});

it('opens a history of format 1, and drops its pages that are gone', async () => {
  const { input, part } = await site.visit(INLINE, {
    stored: readFileSync(join(root, 'test/format-1/history.json'), 'utf8'),
  });
  await input.focus();
  await expect.poll(() => entries(part)).toEqual(['Compost', 'worm', 'Mulch']);
});

it.each([
  [
    'blocked',
    () =>
      Object.defineProperty(window, 'localStorage', {
        get: () => {
          throw new DOMException('', 'SecurityError');
        },
      }),
  ],
  [
    'full',
    () => {
      Storage.prototype.setItem = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    },
  ],
  [
    'damaged',
    () =>
      localStorage.setItem(
        'sitesift:history:/sitesift/',
        '{"format":1,"pages":[null,{"url":7}],"visits":"x"',
      ),
  ],
])('searches and follows a hit when the storage is %s', async (_, spoil) => {
  const ui = await site.visit(INLINE, { before: (page) => page.addInitScript(spoil) });
  await pickCoffee(ui);
  await ui.search('compost');
  expect(await ui.titles()).toHaveLength(4);
});

it("shares its history with the bundle's history.js", async () => {
  const ui = await site.visit('<site-search bundle="/sitesift"></site-search>');
  await pickCoffee(ui);
  const script = "import('/sitesift/history.js').then(({ createHistory }) => createHistory().predict())";
  expect(await ui.page.evaluate(script)).toEqual([{ url: '/blog/coffee/', title: 'Coffee grounds' }]);
});
