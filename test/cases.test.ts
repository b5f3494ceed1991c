import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createSearch } from '../packages/client/src/node.js';
import { createIndexer } from '../packages/indexer/src/index.js';
import { tempDir } from './support/files.js';

/** Tiny sites with right answers, one for each kind of fault that search tools are known for. */
const cases = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));

describe.each([
  ['default shards', {}],
  ['tiny shards', { shardSize: 1 }],
])('with %s', (_, options) => {
  test.each(cases)('$name', async ({ pages, queries }) => {
    const site = tempDir(pages);
    const bundle = join(site, 'sitesift');
    const indexer = createIndexer(options);
    await indexer.addSite(site);
    await indexer.write(bundle);
    await indexer.close();

    const search = await createSearch({ bundle });
    for (const { q, only, ...expected } of queries) {
      const { hits } = await search.query(q, { limit: 100 });
      const [hit] = hits;
      if (only) expect(hits.map(({ url }) => url).sort(), q).toEqual(only.toSorted());
      expect({ first: hit?.url, title: hit?.title, section: hit?.sections[0]?.url }, q).toMatchObject(
        expected,
      );
    }
  });
});
