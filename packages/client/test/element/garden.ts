// The small site on which the element is tested, in every browser.
import { join } from 'node:path';
import { createIndexer } from '../../../../dist/indexer.js';
import { html, writeFiles } from '../../../../test/support/files.js';

export const LOADER = '<script type="module" src="/sitesift/site-search.js"></script>';

const note = (number) => ({
  url: `/notes/${number}/`,
  title: `Field note ${number}`,
  body: '<p>A diary entry from the allotment.</p>',
  data: { tags: [`plot${number}`], date: `2020-01-${number}`, year: 2020 },
  collections: ['notes'],
});

/** "compost" finds the first four, with Compost first. "diary" finds the twelve notes. */
export const PAGES = [
  {
    url: '/guide/compost/',
    title: 'Compost',
    body: `<p>Good compost needs air. ${'Turn the heap and keep it damp. '.repeat(12)}</p>
      <h2 id="hot">Hot compost</h2><p>Hot compost is ready in weeks.</p>`,
    data: { tags: ['soil', 'basics'], date: '2024-03-01', image: '/heap.svg', author: 'Ada', year: 2024 },
    collections: ['guide'],
  },
  {
    url: '/guide/mulch/',
    title: 'Mulch',
    body: '<p>Spread compost under shrubs, then spread straw over the compost.</p>',
    data: { tags: ['soil'], date: '2023-05-01', year: 2023 },
    collections: ['guide'],
  },
  {
    url: '/blog/worms/',
    title: 'Keeping worms',
    body: '<p>Earthworms turn scraps into compost within a season or two.</p>',
    data: { tags: ['wildlife'], date: '2025-01-01', year: 2025 },
    collections: ['blog'],
  },
  {
    url: '/blog/coffee/',
    title: 'Coffee grounds',
    body: '<p>Add them to the compost a little at a time, mixed with plenty of dry leaves and torn card.</p>',
    data: { tags: ['kitchen'], date: '2022-01-01', year: 2022 },
    collections: ['blog'],
  },
  { url: '/start/', title: 'Getting Started', body: '<p>Begin with a spade.</p>' },
  { url: '/tools/start/', title: 'Getting started', body: '<p>Sharpen the spade.</p>' },
  { url: '/fr/', title: 'Le terreau', body: '<p>Un bon terreau pour les semis.</p>', lang: 'fr' },
  ...Array.from({ length: 12 }, (_, index) => note(index + 10)),
];

/** Writes pages and their bundle into a folder. */
export async function buildSite(dir, pages, options = {}) {
  const fields = { author: { search: false }, year: { search: false, filter: true } };
  const indexer = createIndexer({ threads: 1, fields, ...options });
  for (const { url, title, body, lang, ...details } of pages) {
    const source = html(title, body, { lang, head: LOADER });
    writeFiles(dir, { [join(url, 'index.html')]: source });
    await indexer.addHtml({ url, html: source, ...details });
  }
  await indexer.write(join(dir, 'sitesift'));
  await indexer.close();
}
