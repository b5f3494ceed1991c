import { html } from '../../../../test/support/files.js';

const meta = (tag, date, price) =>
  `<p data-search-filter="topic">${tag}</p><p data-search-sort="price">${price}</p>` +
  `<time data-search-meta="date[datetime]" datetime="${date}"></time>`;

/** A small built site, by path. */
export const SITE = {
  'index.html': html('Welcome', '<p>A handbook for gardeners.</p>'),
  'guide/compost/index.html': html(
    'Compost',
    `<p>Turn the heap weekly.</p><h2 id="worms">Worms</h2><p>Worms speed up the heap.</p>${meta('soil', '2024-03-01', 30)}`,
  ),
  'guide/mulch.html': html('Mulch', `<p>Spread compost under shrubs.</p>${meta('soil', '2023-05-01', 10)}`),
  'café/index.html': html(
    'Coffee grounds',
    `<p>Add them to the compost.</p>${meta('kitchen', '2025-01-01', 20)}`,
  ),
  'fr/index.html': html('Bienvenue', '<p>Un manuel pour les jardiniers.</p>', { lang: 'fr' }),
};
