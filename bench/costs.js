import { drawChart } from './costs/chart.js';
import { COMPARED, rowsOf } from './costs/figures.js';
import { MEASURES } from './costs/measures.js';
import { describeCosts } from './costs/tables.js';
import { getBundle } from './support/bundles.js';
import { choose, command, progress, requireWholeRun, wholeNumber } from './support/command.js';
import { inProject, writeFile } from './support/files.js';
import { LINKS } from './support/host.js';
import { dataFolder } from './support/judged.js';
import { hardware, kilobytes, number, seconds, table, versions, writeSection } from './support/report.js';
import { buildSitesift, installPeers, installProject } from './support/setup.js';
import { getSite, SITE_NAMES } from './support/sites.js';
import { withVisitor } from './support/visitor.js';

const ENGINES = ['sitesift', 'pagefind'];

const USAGE = `Measures what Sitesift and Pagefind cost a visitor and an owner. See docs/performance.md.

npm run bench -- <data folder> [flags]

  --sites <dir>     a folder with postgres/, python/ and rust/ (default: download them)
  --sets <list>     of ${SITE_NAMES}
  --engines <list>  of ${ENGINES}
  --figures <list>  of ${Object.keys(MEASURES)}
  --sample <n>      n queries for each figure, and no more than n builds
  --unthrottled     cold bytes without the slow link, and so without cold time
  --reuse           keep Sitesift's last index, though the code has changed
  --files <query>   only list the files that one cold search fetches
  --write           put the tables and the chart in docs/performance.md`;

const OPTIONS = {
  sites: { type: 'string' },
  sets: { type: 'string' },
  engines: { type: 'string' },
  figures: { type: 'string' },
  sample: { type: 'string' },
  unthrottled: { type: 'boolean' },
  reuse: { type: 'boolean' },
  files: { type: 'string' },
  write: { type: 'boolean' },
};

async function listFetched(visitor, sites, engines, flags) {
  for (const site of sites) {
    for (const engine of engines) {
      const target = { engine, bundle: await getBundle(engine, site, flags) };
      const { requests, hits, bytes, rounds, time } = await visitor.cold(target, flags.files, LINKS.phone);
      const rows = requests.map((request) => [String(request.round), request.path, number(request.bytes)]);
      const totals = `${hits} hits, ${kilobytes(bytes)}, ${rounds} round trips, ${seconds(time)}`;
      console.log(`${engine} on ${site.name}: ${totals}\n\n${table(['Round', 'File', 'Bytes'], rows)}\n`);
    }
  }
}

async function measureSite(names, run) {
  const figures = { sitesift: {}, pagefind: {} };
  for (const name of names) {
    progress(`${run.site.name}: ${name}`);
    const measured = await MEASURES[name]({ ...run, figures });
    for (const engine of ENGINES) Object.assign(figures[engine], measured[engine]);
  }
  return figures;
}

await command(USAGE, OPTIONS, async (flags, positionals) => {
  requireWholeRun(flags, ['sets', 'engines', 'figures', 'sample', 'unthrottled', 'reuse', 'files']);
  const data = dataFolder(positionals);
  const engines = choose(flags, 'engines', ENGINES);
  const names = choose(flags, 'figures', Object.keys(MEASURES));
  const size = wholeNumber(flags.sample, 'sample');
  const sites = choose(flags, 'sets', SITE_NAMES).map((name) => getSite(name, flags.sites));
  installProject();
  if (engines.includes('sitesift')) buildSitesift();
  if (engines.includes('pagefind')) installPeers();

  await withVisitor(async (visitor) => {
    if (flags.files !== undefined) return listFetched(visitor, sites, engines, flags);
    const results = {};
    for (const site of sites) {
      results[site.name] = await measureSite(names, { visitor, site, engines, data, size, flags });
    }
    const compared = rowsOf(COMPARED, results);
    const setting = `Measured with ${versions(engines)} and ${visitor.browser}, on ${hardware()}.`;
    const report = `${describeCosts(results)}\n\n${setting}`;
    console.log(report);
    if (!flags.write) return;
    writeFile(inProject('docs/costs.svg'), drawChart(compared.filter(({ ratio }) => Number.isFinite(ratio))));
    writeSection('performance.md', 'costs', `![The first table below, as bars](costs.svg)\n\n${report}`);
  });
});
