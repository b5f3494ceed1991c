import { expect, it } from 'vitest';
import { listHits } from '../../src/element/interface/labels.js';

/** Hits from `[title, breadcrumb, collection]`, listed as `group: title (label)`. */
function listed(rows, group = undefined) {
  const hits = rows.map(([title, breadcrumb, collection], index) => ({
    url: `/${index}/`,
    title,
    breadcrumb,
    collection,
    tags: [],
  }));
  return listHits(hits, group).flatMap(({ name, listed }) =>
    listed.map(({ hit, label }) => `${name}: ${hit.title} (${label})`),
  );
}

const MANUAL = [
  ['Install', ['Home', 'Guide', 'Basics'], 'docs'],
  ['Options', ['Home', 'API'], 'docs'],
  ['News', ['Home'], 'blog'],
  ['Deploy', ['Home', 'Guide'], 'docs'],
];

it('labels a hit with what the others do not all share', () => {
  expect(listed(MANUAL)).toEqual([
    ': Install (Guide › Basics)',
    ': Options (API)',
    ': News (blog)',
    ': Deploy (Guide)',
  ]);
  expect(listed([MANUAL[0], MANUAL[3]])).toEqual([': Install (Basics)', ': Deploy ()']);
  expect(listed([MANUAL[0]])).toEqual([': Install ()']);
});

it.each([
  ['auto', ['Guide: Install (Basics)', 'Guide: Deploy ()', 'API: Options ()', 'blog: News ()']],
  ['breadcrumb', ['Guide: Install (Basics)', 'Guide: Deploy ()', 'API: Options ()', ': News ()']],
  [
    'collection',
    ['docs: Install (Guide › Basics)', 'docs: Options (API)', 'docs: Deploy (Guide)', 'blog: News ()'],
  ],
])('groups by %s, in the order of the best hits', (group, expected) => {
  expect(listed(MANUAL, group)).toEqual(expected);
});

it('falls back to addresses only for hits that nothing else tells apart', () => {
  const rows = [
    ['Index', [], 'docs'],
    ['index', [], 'docs'],
    ['Index', [], 'blog'],
  ];
  expect(listed(rows)).toEqual([': Index (/0/)', ': index (/1/)', ': Index (blog)']);
});
