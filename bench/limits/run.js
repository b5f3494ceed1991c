// Indexes and searches one prepared folder, in a process of its own, and prints what that took.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSearch } from '../../dist/client-node.js';
import { createIndexer } from '../../dist/indexer.js';

async function timed(action) {
  const start = performance.now();
  const value = await action();
  return { value, time: performance.now() - start };
}

const [folder] = process.argv.slice(2);
const bundle = join(folder, 'bundle');
const peak = () => process.resourceUsage().maxRSS * 1024;

const build = await timed(async () => {
  const indexer = createIndexer({});
  await indexer.addSite(join(folder, 'site'));
  await indexer.write(bundle);
  await indexer.close();
});
const memory = peak();
const text = readFileSync(join(folder, 'query.txt'), 'utf8');
const query = await timed(async () => (await createSearch({ bundle, base: '/' })).query(text));
if (query.value.hits.length === 0) throw new Error('The query found nothing.');
console.log(JSON.stringify({ build: build.time, memory, query: query.time }));
