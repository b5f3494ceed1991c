import { expect, it, vi } from 'vitest';
import { SurveyMemory } from '../../src/survey/memory.js';
import { selectPages } from '../../src/survey/select.js';
import { documentOf, entriesOf, siteOf } from '../html/support.js';

it('repeats a step only when its pages have changed', () => {
  const memory = new SurveyMemory();
  const step = vi.fn((pages) => pages.length);
  for (const lines of [[1], [1], [2], [2]]) memory.reuse('count', [{ url: '/', lines }], step);
  expect(step).toHaveBeenCalledTimes(2);
});

it('gives after any edit what a first survey gives', () => {
  const page = (name, body) =>
    documentOf(`<main><div class="b">Banner</div><h1>${name}</h1>${body}</main>`, '', name);
  const card = (name) => `<h2><a href="/${name}/">${name}</a></h2><p>All about the ${name}.</p>`;
  let site = {
    ...siteOf((name) => page(name, `<p>All about the ${name}.</p>`), { count: 4 }),
    '/': page('Home', card('otter')),
  };
  const memory = new SurveyMemory();
  for (const edit of [
    {},
    { '/otter/': page('otter', '<p>Other words, and a <a href="/heron/">bird</a>.</p>') },
    { '/': page('Home', card('heron')) },
    { '/lynx/': documentOf('No banner'), '/badger/': documentOf('None here') },
    { '/new/': page('heron', '<p>All about the heron.</p>') },
  ]) {
    site = { ...site, ...edit };
    expect(selectPages(entriesOf(site), [], {}, memory)).toEqual(selectPages(entriesOf(site), [], {}));
  }
});
