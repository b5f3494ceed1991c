import { describe, expect, it } from 'vitest';
import { holdRequests, site, style } from '../site.js';

const MODAL = '<site-search mode="modal"></site-search>';
const isModal = (part) => part('dialog').evaluate((dialog) => dialog.matches(':modal'));

/** Whether a computed colour is dark, by painting it. */
const isDark = (locator, name) =>
  locator.evaluate((element, name) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.fillStyle = getComputedStyle(element)[name];
    context.fillRect(0, 0, 1, 1);
    return context.getImageData(0, 0, 1, 1).data[1] < 128;
  }, name);

describe('the button', () => {
  it('drops its shortcut, cuts its label, then shows only its icon, inside whatever room it has', async () => {
    const { page, part } = await site.visit(
      '<div><site-search mode="modal" placeholder="Search the garden"></site-search></div>',
      { css: 'div { display: flex }' },
    );
    const shownAt = async (width) => {
      await page.locator('main > div').evaluate((row, width) => (row.style.width = `${width}px`), width);
      const { width: drawn, height } = await part('trigger').boundingBox();
      expect([drawn <= width, height]).toEqual([true, 40]);
      const isCut = await part('label').evaluate((label) => label.scrollWidth > label.clientWidth);
      return [await part('shortcut').isVisible(), await part('label').isVisible(), isCut];
    };
    expect(await shownAt(600)).toEqual([true, true, false]);
    expect(await shownAt(120)).toEqual([false, true, true]);
    expect(await shownAt(44)).toEqual([false, false, true]);
    expect(await page.getByRole('button', { name: 'Search the garden' }).count()).toBe(1);
  });

  it('stands in the middle of a flex header, with its focus ring inside it', async () => {
    const { part, page } = await site.visit(`<header>${MODAL}</header>`, {
      css: 'header { display: flex; height: 100px; line-height: 100px }',
    });
    await part('trigger').focus();
    await expect.poll(() => style(part('trigger'), 'outlineOffset')).toBe('-2px');
    const [header, trigger] = [
      await page.locator('header').boundingBox(),
      await part('trigger').boundingBox(),
    ];
    expect(trigger.y - header.y).toBe(30);
  });

  it("gives way to the site's own", async () => {
    const { page, part, press, hasFocus } = await site.visit(
      '<site-search mode="modal"><button slot="trigger">Find</button></site-search>',
    );
    const own = page.getByRole('button', { name: 'Find' });
    expect(await part('trigger').isVisible()).toBe(false);
    await own.click();
    await part('start').waitFor();
    await press('Escape');
    expect([await hasFocus(own), await own.getAttribute('aria-haspopup')]).toEqual([true, 'dialog']);
  });

  it('may be hidden without losing the shortcut', async () => {
    const css = 'main { display: flex } site-search::part(trigger) { display: none }';
    const { part, press } = await site.visit(MODAL, { css });
    await press('Control+k');
    expect(await isModal(part)).toBe(true);
  });

  it('opens from a hidden element, and never blocks the page with a dialog that cannot be seen', async () => {
    const { page, host, part, search } = await site.visit('<site-search mode="modal" hidden></site-search>', {
      css: '[hidden] { display: none !important }',
    });
    expect(await part('trigger').isVisible()).toBe(false);
    await search('straw');
    expect(await part('hit').isVisible()).toBe(true);
    await page.locator('main').evaluate((main) => (main.hidden = true));
    await expect.poll(() => isModal(part)).toBe(false);
    await host.evaluate((element) => element.open());
    expect(await isModal(part)).toBe(false);
  });
});

describe('the theme', () => {
  const DARK_HEADER = 'header { background: #123; color: #fff }';

  it.each([
    ['a light page with white text in its header', DARK_HEADER, '', false, false],
    ['a light page with grey text in its header', 'header { color: #bbb }', '', false, true],
    ['a dark page that sets no text colour', 'html { background: oklch(0.2 0.01 250) }', '', true, false],
    ['a page made dark by its colour scheme', 'html { color-scheme: dark }', '', true, false],
    [
      'a header with a gradient',
      'header { background: linear-gradient(#000, #333); color: #fff }',
      '',
      false,
      false,
    ],
    ['a light page, told to be dark', '', 'theme="dark"', true, false],
  ])(
    'suits %s, before and after the interface arrives',
    async (_, css, attribute, isPanelDark, isLabelDark) => {
      const { part } = await site.visit(
        `<header><site-search mode="modal" ${attribute}></site-search></header>`,
        {
          css,
        },
      );
      const hold = holdRequests(/interface\.js/);
      const colours = async () => [
        await isDark(part('dialog'), 'backgroundColor'),
        !(await isDark(part('input'), 'color')),
        await isDark(part('label'), 'color'),
      ];
      await part('trigger').click();
      expect(await colours()).toEqual([isPanelDark, isPanelDark, isLabelDark]);
      hold.release();
      await part('start').waitFor();
      expect(await colours()).toEqual([isPanelDark, isPanelDark, isLabelDark]);
    },
  );

  it('keeps its label readable, with no interface, as the site fades to another theme', async () => {
    const css = 'header { background: #fff; transition: background 50ms } .dark header { background: #111 }';
    const { page, part } = await site.visit(`<header>${MODAL}</header>`, { css });
    expect(await isDark(part('label'), 'color')).toBe(true);
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    await expect.poll(() => isDark(part('label'), 'color')).toBe(false);
  });

  it("follows the system's setting", async () => {
    const css = '@media (prefers-color-scheme: dark) { body { background: #111 } }';
    const { page, part, search } = await site.visit('<site-search></site-search>', {
      css,
      colorScheme: 'light',
    });
    await search('compost');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => isDark(part('panel'), 'backgroundColor')).toBe(true);
    expect(await isDark(part('input'), 'color')).toBe(false);
  });
});
