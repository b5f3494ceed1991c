import AxeBuilder from '@axe-core/playwright';
import { expect, it } from 'vitest';
import { failRequests, site, storedHistory, style } from '../site.js';

const INLINE = '<site-search></site-search>';

async function violations(page) {
  const report = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return report.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

it.each(
  ['inline', 'modal', 'page'].flatMap((mode) => [
    [mode, 'light'],
    [mode, 'dark'],
  ]),
)('gives axe nothing to report: %s, %s', async (mode, colorScheme) => {
  const { page, host, part, press, search } = await site.visit(
    `<site-search mode="${mode}" images group facets="*" search-page="/start/"></site-search>`,
    {
      colorScheme,
      css: `:root { color-scheme: light dark; background: ${colorScheme === 'dark' ? '#121212' : '#fff'} }`,
      tolerate: /status of 500/,
      stored: storedHistory(['mulch'], [['/start/', 'Getting Started']]),
    },
  );
  expect(await violations(page), 'closed').toEqual([]);
  failRequests(/interface\.js/);
  await host.evaluate((element) => element.open());
  await part('error').waitFor();
  expect(await violations(page), 'no interface').toEqual([]);
  site.intercept = undefined;
  await host.evaluate((element) => element.open());
  await part('entry').first().waitFor();
  expect(await violations(page), 'history').toEqual([]);
  await search('compos');
  await press('ArrowDown');
  expect(await violations(page), 'hits').toEqual([]);
  await search('qqqxxx');
  expect(await violations(page), 'no hits').toEqual([]);
  await host.evaluate((element) => element.setAttribute('limit', 'none'));
  await part('error').waitFor();
  expect(await violations(page), 'failure').toEqual([]);
});

it('announces the count once, politely, when the typing stops', async () => {
  const { page, input, part, search } = await site.visit('<site-search delay="0"></site-search>', {
    before: (page) => page.clock.install(),
  });
  await input.focus();
  await part('panel').waitFor({ state: 'attached' });
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const status = page.getByRole('status');
  await status.evaluate((region) => {
    window.heard = [];
    const listen = () => region.textContent && window.heard.push(region.textContent);
    new MutationObserver(listen).observe(region, { childList: true });
  });
  for (const query of ['com', 'comp', 'compost']) {
    await search(query);
    await page.clock.runFor(200);
  }
  await input.press('ArrowDown');
  await page.clock.runFor(2000);
  expect(await page.evaluate(() => window.heard)).toEqual(['4 results']);
  expect(await page.locator('[aria-live]').evaluateAll((all) => all.map((one) => one.ariaLive))).toEqual([
    'polite',
  ]);
});

it('leaves Enter, Escape and the arrows to an input method', async () => {
  const { page, input, part, search, events } = await site.visit(INLINE);
  await search('compost ');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: 'air', selectionStart: 3, selectionEnd: 3 });
  await expect.poll(async () => (await events('results')).at(-1).query).toBe('compost air');
  for (const key of ['ArrowDown', 'Enter', 'Escape'])
    await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
  await devtools.send('Input.insertText', { text: 'air' });
  // Safari's last keydown comes after the composition has ended.
  await input.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  expect([await events('select'), await part('active').count(), await part('list').isVisible()]).toEqual([
    [],
    0,
    true,
  ]);
});

it('does not say "No results" of a word that an input method has not finished', async () => {
  const { page, part, search, titles, events } = await site.visit(INLINE);
  await search('straw');
  await page.keyboard.press('Control+a');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await expect.poll(async () => (await events('search')).at(-1).query).toBe('にほん');
  await expect.poll(() => part('list').getAttribute('aria-busy')).toBe('false');
  expect([await titles(), await part('empty').count()]).toEqual([['Mulch'], 0]);
  await devtools.send('Input.insertText', { text: 'にほん' });
  await part('empty').waitFor();
});

it('outlines the active row, and keeps matched words readable, in forced colours', async () => {
  const { search, press, part } = await site.visit(INLINE, { forcedColors: 'active', colorScheme: 'dark' });
  await search('compost');
  await press('ArrowDown');
  expect([
    await style(part('active'), 'outlineStyle'),
    await style(part('hit').last(), 'outlineStyle'),
  ]).toEqual(['solid', 'none']);
  expect([await style(part('mark'), 'color'), await style(part('mark'), 'backgroundColor')]).toEqual([
    'rgb(0, 0, 0)',
    'rgb(255, 255, 0)',
  ]);
});

it('animates nothing under reduced motion', async () => {
  const { page, search, part } = await site.visit(INLINE, { reducedMotion: 'no-preference' });
  await search('compost');
  expect(await style(part('spinner'), 'animationName')).toContain('spin');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await style(part('spinner'), 'animationName')).toBe('none');
});

it('mirrors itself from right to left', async () => {
  const { search, part } = await site.visit('<site-search mode="page"></site-search>', {
    lang: 'ar',
    dir: 'rtl',
  });
  await search('compost');
  const x = async (name) => (await part(name).first().boundingBox()).x;
  expect(await x('icon')).toBeGreaterThan(await x('clear'));
  expect(await x('facets')).toBeGreaterThan(await x('title'));
  expect(await x('title')).toBeGreaterThan(await x('breadcrumb'));
});
