import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createIndexer } from '../packages/indexer/src/index.js';
import { tempDir } from './support/files.js';
import { searchFiles } from './support/search.js';

/** Tiny sites with right answers, one for each kind of fault that search tools are known for. */
const cases = ['cases.json', 'cases-2.json'].flatMap((name) =>
  JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8')),
);

describe.each([
  ['default shards', {}],
  ['tiny shards', { shardSize: 1 }],
])('with %s', (_, options) => {
  test.each(cases)('$name', async ({ pages, queries }) => {
    const indexer = createIndexer({ threads: 1, ...options });
    await indexer.addSite(tempDir(pages));
    const { files } = await indexer.build();
    await indexer.close();

    const search = await searchFiles(files);
    for (const { q, only, absent = [], excerptHas = [], excerptLacks = [], ...expected } of queries) {
      const { hits } = await search.query(q, { limit: 100 });
      const [hit] = hits;
      if (only) expect(hits.map(({ url }) => url).sort(), q).toEqual(only.toSorted());
      for (const url of absent)
        expect(
          hits.map((each) => each.url),
          q,
        ).not.toContain(url);
      for (const text of [excerptHas].flat()) expect(hit.excerpt, q).toContain(text);
      for (const text of [excerptLacks].flat()) expect(hit.excerpt, q).not.toContain(text);
      expect({ first: hit?.url, title: hit?.title, section: hit?.sections[0]?.url }, q).toMatchObject(
        expected,
      );
    }
  });
});
