// Indexes a range of generated pages into a folder, in a process of its own so that its memory can be measured.
import { createIndexer } from '../../dist/indexer.js';
import { generatePage } from '../growth/site.js';

const [out, first, count] = process.argv.slice(2);
const indexer = createIndexer({ buildOnce: true });
for (let page = +first; page < +first + +count; page++) {
  await indexer.addHtml({ url: `/page-${page}/`, html: generatePage(page).html });
}
await indexer.write(out);
await indexer.close();
