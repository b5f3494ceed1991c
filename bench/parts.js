import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { generatePage } from './growth/site.js';
import { command, progress, requireWholeRun, wholeNumber } from './support/command.js';
import { inCache, inProject, listFiles } from './support/files.js';
import { measureProcess } from './support/process.js';
import {
  hardware,
  kilobytes,
  megabytes,
  milliseconds,
  number,
  seconds,
  table,
  writeSection,
} from './support/report.js';
import { buildSitesift } from './support/setup.js';
import { median, sum } from './support/stats.js';

const QUERIES = 21;

const USAGE = `Builds a generated site as several bundles, and searches them as one. See docs/performance.md.

node bench/parts.js [flags]

  --parts <n>  the bundles (default: 10)
  --pages <n>  the pages in each (default: 100000)
  --write      put the table in docs/performance.md`;

const OPTIONS = { parts: { type: 'string' }, pages: { type: 'string' }, write: { type: 'boolean' } };

/** Searches with a new client for a page's title. Its bytes are what a browser would fetch, the engine included. */
async function searchCold(bundles, page) {
  const { createSearch } = await import(pathToFileURL(inProject('dist/client-node.js')).href);
  let bytes = gzipSync(readFileSync(inProject('dist/runtime/search.js'))).length;
  let requests = 1;
  const fetch = async (url) => {
    const body = readFileSync(new URL(url));
    bytes += body.length;
    requests++;
    return new Response(body);
  };
  const start = performance.now();
  const { hits } = await (await createSearch({ bundles, fetch })).query(generatePage(page).title);
  const isFound = hits.some(({ url }) => url.endsWith(`/page-${page}/`));
  return { bytes, requests, time: performance.now() - start, isFound };
}

await command(USAGE, OPTIONS, async (flags) => {
  requireWholeRun(flags, ['parts', 'pages']);
  const parts = wholeNumber(flags.parts, 'parts') ?? 10;
  const pages = wholeNumber(flags.pages, 'pages') ?? 100_000;
  buildSitesift();

  const folder = inCache('parts');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const bundles = Array.from({ length: parts }, (_, part) => join(folder, `${part}`));
  const builds = [];
  for (const [part, out] of bundles.entries()) {
    progress(`Part ${part + 1} of ${parts}`);
    const args = [inProject('bench/parts/build.js'), out, `${part * pages}`, `${pages}`];
    builds.push(await measureProcess([process.execPath, ...args], folder));
  }
  const searches = [];
  for (let i = 0; i < QUERIES; i++)
    searches.push(await searchCold(bundles, Math.floor((i * parts * pages) / QUERIES)));
  const files = listFiles(folder);
  rmSync(folder, { recursive: true });

  const all = (runs, key) => runs.map((run) => run[key]);
  const rows = [
    ['Build time of one part', seconds(median(all(builds, 'time')))],
    ['Peak memory of one part', megabytes(Math.max(...all(builds, 'memory')))],
    ['Bundles on disk', megabytes(sum(all(files, 'size')))],
    ['Files', number(files.length)],
    ['Cold bytes', kilobytes(median(all(searches, 'bytes')))],
    ['Cold bytes, worst', kilobytes(Math.max(...all(searches, 'bytes')))],
    ['Cold requests', number(median(all(searches, 'requests')))],
    ['Cold time in Node, from disk', milliseconds(median(all(searches, 'time')))],
    ['Titles whose page is in the top ten', `${sum(all(searches, 'isFound').map(Number))} of ${QUERIES}`],
  ];
  const report = `${table([`${parts} bundles of ${number(pages)} pages`, 'Sitesift'], rows)}\n\nMeasured on ${hardware()}.`;
  console.log(report);
  if (flags.write) writeSection('performance.md', 'parts', report);
});
