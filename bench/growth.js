import { generatePage, generateSite } from './growth/site.js';
import { buildBundle, bundleFolder } from './support/bundles.js';
import { command, requireWholeRun, UsageError, wholeNumber } from './support/command.js';
import { listFiles } from './support/files.js';
import {
  ABSENT,
  hardware,
  kilobytes,
  megabytes,
  number,
  seconds,
  table,
  times,
  versions,
  writeSection,
} from './support/report.js';
import { buildSitesift } from './support/setup.js';
import { median, sum } from './support/stats.js';
import { requireHits, withVisitor } from './support/visitor.js';

const SIZES = '1000,10000,100000';
const QUERIES = 21;

const USAGE = `Measures how Sitesift's costs grow with a generated site. See docs/performance.md.

npm run bench:growth -- [flags]

  --pages <list>  the sizes of the sites (default: ${SIZES})
  --write         put the table in docs/performance.md`;

const OPTIONS = { pages: { type: 'string' }, write: { type: 'boolean' } };

async function measure(pages, queries, visitor) {
  const site = generateSite(pages);
  const builds = [];
  // A long build evens out its own noise.
  while (builds.length < (pages > 10_000 ? 1 : 3)) builds.push(await buildBundle('sitesift', site));
  const bundle = bundleFolder('sitesift', site);
  const searches = [];
  for (const text of queries) searches.push(await visitor.cold({ engine: 'sitesift', bundle }, text));
  requireHits('sitesift', searches);
  const files = listFiles(bundle);
  return {
    ...site,
    pages,
    time: median(builds.map(({ time }) => time)),
    memory: median(builds.map(({ memory }) => memory)),
    disk: sum(files.map(({ size }) => size)),
    files: files.length,
    cold: median(searches.map(({ bytes }) => bytes)),
    worstCold: Math.max(...searches.map(({ bytes }) => bytes)),
  };
}

function describeGrowth(sites) {
  const growth = (key, index) => sites[index][key] / sites[index - 1]?.[key];
  const row = (name, key, format) => [name, ...sites.map((site) => format(site[key]))];
  const growthRow = (name, key) => [
    name,
    ...sites.map((_, index) => (index ? times(growth(key, index)) : ABSENT)),
  ];
  const rows = [
    row('Text', 'text', megabytes),
    row('Distinct words', 'vocabulary', number),
    row('Build time', 'time', seconds),
    growthRow('Growth of the text', 'text'),
    growthRow('Growth of the build time', 'time'),
    row("Build's peak memory", 'memory', megabytes),
    row('Bundle on disk', 'disk', megabytes),
    row('Files', 'files', number),
    row('Cold bytes', 'cold', kilobytes),
    row('Cold bytes, worst', 'worstCold', kilobytes),
  ];
  return table(['Pages', ...sites.map(({ pages }) => number(pages))], rows);
}

await command(USAGE, OPTIONS, async (flags, positionals) => {
  requireWholeRun(flags, ['pages']);
  if (positionals.length > 0) throw new UsageError('This benchmark takes no data folder.');
  const sizes = (flags.pages ?? SIZES).split(',').map((text) => wholeNumber(text, 'pages'));
  sizes.sort((a, b) => a - b);
  const queries = Array.from({ length: Math.min(QUERIES, sizes[0]) }, (_, page) => generatePage(page).title);
  buildSitesift();

  await withVisitor(async (visitor) => {
    const sites = [];
    for (const pages of sizes) sites.push(await measure(pages, queries, visitor));
    const setting = `Measured with ${versions(['sitesift'])} and ${visitor.browser}, on ${hardware()}.`;
    const report = `${describeGrowth(sites)}\n\n${setting}`;
    console.log(report);
    if (flags.write) writeSection('performance.md', 'growth', report);
  });
});
