import { createHash } from 'node:crypto';
import { tempDir } from '../../../../test/support/files.js';
import { createSearch } from '../../../client/src/node.js';
import { createIndexer } from '../../src/index.js';

async function withIndexer(options, use) {
  const indexer = createIndexer({ threads: 1, ...options });
  try {
    return await use(indexer);
  } finally {
    await indexer.close();
  }
}

/** Writes a bundle of what `add` gives the indexer, and opens it. */
export function searchOf(add, options = {}) {
  return withIndexer(options, async (indexer) => {
    const bundle = tempDir();
    await add(indexer);
    const report = await indexer.write(bundle);
    const search = await createSearch({ bundle, base: '/', language: '*' });
    const hits = async (query, more = {}) => (await search.query(query, { typos: 0, ...more })).hits;
    const urls = async (query, more = {}) => (await hits(query, more)).map(({ url }) => url);
    return { report, hits, urls };
  });
}

/** The checksum of each data file of the bundle, and the report. */
export function digestOf(add, options = {}) {
  return withIndexer(options, async (indexer) => {
    await add(indexer);
    const { files, report } = await indexer.build();
    const sums = [...files]
      .filter(([name]) => name.endsWith('.bin'))
      .map(([name, bytes]) => [name, createHash('sha256').update(bytes).digest('hex')]);
    return { sums, pages: report.pages, warnings: report.warnings };
  });
}
