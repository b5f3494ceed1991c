import { getAnswers } from './relevance/answers.js';
import { loadSet, SET_NAMES } from './relevance/sets.js';
import { choose, command, requireWholeRun, wholeNumber } from './support/command.js';
import { dataFolder, sample } from './support/judged.js';
import {
  ABSENT,
  hardware,
  listing,
  missedTargets,
  table,
  verdict,
  versions,
  writeSection,
} from './support/report.js';
import { buildSitesift, installPeers, NAMES } from './support/setup.js';
import { mean } from './support/stats.js';

const TARGETS = {
  postgres: { index: 0.83, title: 0.99, prefix: 0.98, typo: 0.8 },
  python: { index: 0.9, title: 0.99, prefix: 0.99, typo: 0.76 },
  rust: { title: 0.97, prefix: 0.9, typo: 0.95 },
  cranfield: { question: 0.38 },
  cisi: { question: 0.38 },
};
const KINDS = ['index', 'title', 'prefix', 'typo', 'question'];

const USAGE = `Scores each engine on queries whose right pages are known. See docs/relevance.md.

npm run bench:relevance -- <data folder> [flags]

  --sites <dir>     a folder with postgres/, python/ and rust/ (default: download them)
  --engines <list>  of ${Object.keys(NAMES)}
  --sets <list>     of ${SET_NAMES}
  --kinds <list>    of ${KINDS}
  --sample <n>      only n queries of each set
  --misses          list the queries whose first hit is wrong, for the first engine
  --reuse           keep Sitesift's last index, though the code has changed
  --fresh           ignore the other engines' cached answers
  --write           put the table in docs/relevance.md`;

const OPTIONS = {
  sites: { type: 'string' },
  engines: { type: 'string' },
  sets: { type: 'string' },
  kinds: { type: 'string' },
  sample: { type: 'string' },
  misses: { type: 'boolean' },
  reuse: { type: 'boolean' },
  fresh: { type: 'boolean' },
  write: { type: 'boolean' },
};

function describeMiss(name, { kind, text, pages }, found) {
  const rank = found.findIndex((page) => pages.includes(page)) + 1 || 'none';
  const wanted = pages.slice(0, 3).join(' ');
  const shown = JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
  return `${name} ${kind} rank ${rank}: ${shown} wants ${wanted}, got ${found[0] ?? 'nothing'}`;
}

/** Each engine's mean score on one kind of query, to the three decimals that are shown and judged. */
function scoreKind(name, kind, { queries, score }, answers) {
  const chosen = [...queries.keys()].filter((index) => queries[index].kind === kind);
  if (chosen.length === 0) return [];
  const scores = {};
  for (const [engine, found] of answers) {
    scores[engine] = Number(mean(chosen.map((index) => score(queries[index], found[index]))).toFixed(3));
  }
  const target = TARGETS[name][kind];
  const met = target && 'sitesift' in scores ? scores.sitesift >= target : undefined;
  return [
    { name, kind, count: chosen.length, scores, best: Math.max(...Object.values(scores)), target, met },
  ];
}

function describeScores(rows, engines) {
  const header = ['Set', 'Kind', 'Queries', ...engines.map((engine) => NAMES[engine]), 'Target', 'Verdict'];
  const cells = rows.map(({ name, kind, count, scores, best, target, met }) => {
    const shown = Object.values(scores).map((value) =>
      value === best && engines.length > 1 ? `**${value.toFixed(3)}**` : value.toFixed(3),
    );
    return [name, kind, String(count), ...shown, target?.toFixed(2) ?? ABSENT, verdict(met)];
  });
  const parts = [table(header, cells)];
  if (engines.includes('sitesift')) {
    const losses = rows
      .filter(({ scores, best }) => scores.sitesift < best)
      .map(({ name, kind, scores, best }) => {
        const winner = NAMES[engines.find((engine) => scores[engine] === best)];
        return `${name}, ${kind}: ${scores.sitesift.toFixed(3)} against ${winner}'s ${best.toFixed(3)}`;
      });
    if (engines.length > 1) parts.push(listing('Sitesift loses on', losses, 'Sitesift loses on no row.'));
    parts.push(
      missedTargets(rows.filter(({ met }) => met === false).map((row) => `${row.name}, ${row.kind}`)),
    );
  }
  return [...parts, `Measured with ${versions(engines)}, on ${hardware()}.`].join('\n\n');
}

await command(USAGE, OPTIONS, async (flags, positionals) => {
  requireWholeRun(flags, ['engines', 'sets', 'kinds', 'sample', 'reuse']);
  const data = dataFolder(positionals);
  const engines = choose(flags, 'engines', Object.keys(NAMES));
  const names = choose(flags, 'sets', SET_NAMES);
  const kinds = choose(flags, 'kinds', KINDS);
  const size = wholeNumber(flags.sample, 'sample');
  if (engines.includes('sitesift')) buildSitesift();
  if (engines.some((engine) => engine !== 'sitesift')) installPeers();

  const rows = [];
  for (const name of names) {
    const set = loadSet(name, data, flags.sites);
    set.queries = set.queries.filter(({ kind }) => kinds.includes(kind));
    if (size) set.queries = sample(set.queries, size);
    if (set.queries.length === 0) continue;
    const answers = new Map();
    for (const engine of engines) answers.set(engine, await getAnswers(engine, set, flags));
    rows.push(...kinds.flatMap((kind) => scoreKind(name, kind, set, answers)));
    if (!flags.misses) continue;
    for (const [index, found] of answers.get(engines[0]).entries()) {
      const query = set.queries[index];
      if (!query.pages.includes(found[0])) console.log(describeMiss(name, query, found));
    }
  }

  const report = describeScores(rows, engines);
  console.log(report);
  if (flags.write) writeSection('relevance.md', 'relevance', report);
});
