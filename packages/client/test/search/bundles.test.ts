import { expect, test } from 'vitest';
import { buildFiles, fetchFrom, filler, recordsOf, searchOf } from '../../../../test/support/search.js';
import { createSearch } from '../../src/node.js';

const docs = {
  a: { body: `otter ${filler(30)}`, tags: ['x'] },
  b: { body: 'otter otter', tags: ['y'], date: '2020-01-01' },
};
const blog = { c: { body: `otter ${filler(5)}`, tags: ['x'], date: '2021-01-01' }, d: 'badger', e: 'heron' };

async function open(first, second) {
  const { fetch } = fetchFrom({
    [first.bundle]: await buildFiles(recordsOf(docs)),
    [second.bundle]: await buildFiles(recordsOf(blog)),
  });
  return createSearch({ bundles: [first, second], fetch });
}

test('several bundles give what one bundle of all their pages does', async () => {
  const several = await open({ bundle: 'https://site.test/one/' }, { bundle: 'https://site.test/two/' });
  const single = await searchOf({ ...docs, ...blog });
  for (const [query, options] of [
    ['otter', { facets: true }],
    ['otter', { offset: 1, limit: 1 }],
    ['badgre otter', {}],
    ['', { sort: '-date', filters: { tags: ['x', 'y'] } }],
  ]) {
    expect(await several.query(query, options)).toEqual(await single.query(query, options));
  }
});

test('a weight multiplies a bundle’s scores, and another site’s links keep their origin', async () => {
  const search = await open(
    { bundle: 'https://site.test/docs/sitesift/' },
    { bundle: 'https://blog.test/sitesift/', weight: 5 },
  );
  expect((await search.query('otter')).hits.map(({ url }) => url)).toEqual([
    'https://blog.test/c/',
    '/docs/b/',
    '/docs/a/',
  ]);
});
