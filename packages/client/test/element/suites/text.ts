import { expect, it } from 'vitest';
import { LOADER } from '../garden.js';
import { MARKUP, site, storedHistory } from '../site.js';

it('shows markup in a title, an excerpt, a tag, a facet and the address as text', async () => {
  const query = `?${new URLSearchParams({ q: `sample ${MARKUP}`, 'filter.tags': MARKUP })}`;
  const { host, part, search } = await site.visit('<site-search mode="page"></site-search>', { query });
  await part('hit').waitFor();
  for (const name of ['title', 'excerpt', 'tags', 'section', 'facets']) {
    expect(await part(name).textContent(), name).toContain(MARKUP);
  }
  expect(await host.locator('img').count()).toBe(0);
  await search('<qqq>xxx</qqq>');
  expect([await part('empty').innerText(), await host.locator('qqq').count()]).toEqual([
    'No results for “<qqq>xxx</qqq>”',
    0,
  ]);
});

it('does the same in a template, where only an http(s) address becomes an image', async () => {
  const { host, search } = await site.visit(`<site-search sections="0"><template>
    <p data-field="title"></p><p data-field="excerpt"></p><p data-field="tags"></p><img data-field="meta.author">
    <style data-field="title"></style><p data-field="constructor.name"></p></template></site-search>`);
  await search('sample');
  expect(await host.locator('p').allTextContents()).toEqual(Array(3).fill(expect.stringContaining(MARKUP)));
  expect(await host.locator('img,style').count()).toBe(0);
});

it('does the same for a stored history, whose script URLs never become links', async () => {
  const stored = storedHistory(
    [MARKUP],
    [
      ['/markup/', MARKUP],
      ['javascript:alert(1)', 'Script'],
      ['data:,x', 'Data'],
    ],
  );
  const { host, input, part } = await site.visit('<site-search></site-search>', { stored });
  await input.focus();
  await expect.poll(() => part('entry').locator('bdi').allTextContents()).toEqual([MARKUP, MARKUP]);
  expect(await host.locator('[href]').evaluateAll((links) => links.map((link) => link.pathname))).toEqual([
    '/markup/',
  ]);
});

it('makes no script link of a hit, whatever the base', async () => {
  const { host, search } = await site.visit('<site-search base="javascript:alert(1)//"></site-search>');
  await search('sample');
  expect(await host.locator('a').evaluateAll((links) => links.map((link) => link.protocol))).toEqual([
    'http:',
    'http:',
  ]);
});

it('reads the words to highlight as text, not as a pattern', async () => {
  const query = `?${new URLSearchParams({ 'sitesift-highlight': '(a+)+$ [ .* c++' })}`;
  const { page } = await site.visit('<p>aaa c++</p>', { query });
  await expect
    .poll(() => page.evaluate(() => [...(CSS.highlights.get('sitesift') ?? [])].map(String)))
    .toEqual(['c++']);
});

it('runs where Trusted Types are required', async () => {
  const policy = "require-trusted-types-for 'script'; trusted-types sitesift lit-html";
  const { search, titles } = await site.visit('<site-search mode="modal" highlight></site-search>', {
    head: `<meta http-equiv="Content-Security-Policy" content="${policy}">${LOADER}`,
  });
  await search('straw');
  expect(await titles()).toEqual(['Mulch']);
});
