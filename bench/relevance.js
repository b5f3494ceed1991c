import { getAnswers } from './relevance/answers.js';
import { loadSet, setNames } from './relevance/sets.js';
import { choose, command, requireWholeRun, wholeNumber } from './support/command.js';
import { dataFolder, sample } from './support/judged.js';
import { ABSENT, table, versions, writeSection } from './support/report.js';
import { buildSitesift, installPeers, NAMES } from './support/setup.js';
import { mean } from './support/stats.js';

const EVERYDAY = ['topic', 'task', 'other-words'];
const KEYWORDS = ['entry', 'subentry'];
/** The table's rows for each set: a name, and the kinds of query that it averages. */
const ROWS = [
  ['everyday, all', EVERYDAY],
  ['keywords, all', KEYWORDS],
  ...[...EVERYDAY, ...KEYWORDS, 'index', 'title', 'prefix', 'typo', 'question'].map((kind) => [kind, [kind]]),
];
const KINDS = [...new Set(ROWS.flatMap(([, kinds]) => kinds))];
/** These two are set up for English alone. */
const ENGLISH_ONLY = ['minisearch', 'lunr'];

const USAGE = `Scores each engine on queries whose right pages are known. See docs/relevance.md.

npm run bench:relevance -- <data folder> [flags]

  --sites <dir>     a folder with a folder for each set (default: download them)
  --engines <list>  of ${Object.keys(NAMES)}
  --sets <list>     of postgres,python,rust,cranfield,cisi and libreoffice-<language>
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

/** Each engine's mean score on some kinds of query, to the three decimals that are shown. */
function scoreRow(name, [label, kinds], { queries, score }, answers) {
  if (!kinds.every((kind) => queries.some((query) => query.kind === kind))) return [];
  const chosen = [...queries.keys()].filter((index) => kinds.includes(queries[index].kind));
  const scores = {};
  for (const [engine, found] of answers) {
    scores[engine] = Number(mean(chosen.map((index) => score(queries[index], found[index]))).toFixed(3));
  }
  return [{ name, label, count: chosen.length, scores, best: Math.max(...Object.values(scores)) }];
}

function describeScores(rows, engines) {
  const header = ['Set', 'Kind', 'Queries', ...engines.map((engine) => NAMES[engine])];
  const cells = rows.map(({ name, label, count, scores, best }) => {
    const shown = engines.map((engine) => {
      const text = scores[engine]?.toFixed(3) ?? ABSENT;
      return scores[engine] === best && engines.length > 1 ? `**${text}**` : text;
    });
    return [name, label, String(count), ...shown];
  });
  return `${table(header, cells)}\n\nMeasured with ${versions(engines)}.`;
}

await command(USAGE, OPTIONS, async (flags, positionals) => {
  requireWholeRun(flags, ['engines', 'sets', 'kinds', 'sample', 'reuse']);
  const data = dataFolder(positionals);
  const engines = choose(flags, 'engines', Object.keys(NAMES));
  const names = choose(flags, 'sets', setNames(data));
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
    for (const engine of engines) {
      if (set.site.language && ENGLISH_ONLY.includes(engine)) continue;
      answers.set(engine, await getAnswers(engine, set, flags));
    }
    rows.push(...ROWS.flatMap((row) => scoreRow(name, row, set, answers)));
    if (!flags.misses) continue;
    for (const [index, found] of (answers.get(engines[0]) ?? []).entries()) {
      const query = set.queries[index];
      if (!query.pages.includes(found[0])) console.log(describeMiss(name, query, found));
    }
  }

  const report = describeScores(rows, engines);
  console.log(report);
  if (flags.write) writeSection('relevance.md', 'relevance', report);
});
