import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CASES } from './limits/cases.js';
import { choose, command, progress, requireWholeRun, UsageError, wholeNumber } from './support/command.js';
import { inProject, writeFile } from './support/files.js';
import { toPage } from './support/prose.js';
import {
  ABSENT,
  hardware,
  megabytes,
  milliseconds,
  number,
  table,
  times,
  versions,
  writeSection,
} from './support/report.js';
import { buildSitesift } from './support/setup.js';
import { median } from './support/stats.js';

const RUNS = 3;
const TIMEOUT_MS = 120_000;
const HEAP_MEGABYTES = 2048;

/** A cost below `noise` counts as that much, so that no ratio rests on a rounding error. */
const FIGURES = [
  { key: 'build', name: 'build time', format: milliseconds, noise: 20 },
  { key: 'memory', name: "build's memory", format: megabytes, noise: 10e6 },
  { key: 'query', name: 'query time', format: milliseconds, noise: 20 },
];

const USAGE = `Measures extreme inputs at their usual size and at ten times that. See docs/performance.md.

npm run bench:limits -- [flags]

  --cases <list>  of ${Object.keys(CASES)}
  --runs <n>      the runs whose median is taken (default: ${RUNS})
  --write         put the table in docs/performance.md`;

const OPTIONS = { cases: { type: 'string' }, runs: { type: 'string' }, write: { type: 'boolean' } };

/** The median of each figure, or the `failure` of a run. */
function measure({ content, query }, runs) {
  const folder = mkdtempSync(join(tmpdir(), 'sitesift-bench-'));
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, inProject('bench/limits/run.js'), folder];
  try {
    writeFile(join(folder, 'site/index.html'), toPage('Limits', content));
    writeFile(join(folder, 'query.txt'), query);
    const results = Array.from({ length: runs }, () => {
      rmSync(join(folder, 'bundle'), { recursive: true, force: true });
      return JSON.parse(execFileSync(process.execPath, args, { timeout: TIMEOUT_MS, stdio: 'pipe' }));
    });
    return Object.fromEntries(FIGURES.map(({ key }) => [key, median(results.map((result) => result[key]))]));
  } catch (error) {
    if (!error.stderr) throw error;
    progress(String(error.stderr));
    return { failure: error.code === 'ETIMEDOUT' ? 'timed out' : 'failed' };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function measureCase({ name, unit, usual, make, queryOnly }, baseline, runs) {
  progress(name);
  const results = [usual, usual * 10].map((size) => measure(make(size), runs));
  return FIGURES.filter(({ key }) => !queryOnly || key === 'query').map((figure) => {
    const [small, large] = results.map((result) => Math.max(0, result[figure.key] - baseline[figure.key]));
    const growth = Math.max(large, figure.noise) / Math.max(small, figure.noise);
    const costs = [small, large].map((cost, index) => results[index].failure ?? figure.format(cost));
    const shown = Number.isNaN(growth) ? ABSENT : times(growth);
    return [name, `${number(usual)} ${unit}`, figure.name, ...costs, shown];
  });
}

await command(USAGE, OPTIONS, (flags, positionals) => {
  requireWholeRun(flags, ['cases', 'runs']);
  if (positionals.length > 0) throw new UsageError('This benchmark takes no data folder.');
  const names = choose(flags, 'cases', Object.keys(CASES));
  const runs = wholeNumber(flags.runs, 'runs') ?? RUNS;
  buildSitesift();

  const baseline = measure({ content: '<p>One line.', query: 'line' }, runs);
  if (baseline.failure) throw new Error(`A page of one line ${baseline.failure}.`);
  const rows = names.flatMap((name) => measureCase(CASES[name], baseline, runs));
  const report = [
    table(['Input', 'Usual size', 'Figure', 'Usual', 'Ten times', 'Growth'], rows),
    `Measured with ${versions(['sitesift'])}, on ${hardware()}.`,
  ].join('\n\n');
  console.log(report);
  if (flags.write) writeSection('performance.md', 'limits', report);
});
