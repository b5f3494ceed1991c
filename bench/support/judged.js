import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from './command.js';
import { digest } from './files.js';

/** The folder of judged queries: the argument itself, or the `judged/` inside it. */
export function dataFolder(positionals) {
  if (positionals.length !== 1) throw new UsageError('Give one data folder.');
  const inner = join(positionals[0], 'judged');
  return existsSync(inner) ? inner : positionals[0];
}

export function readLines(data, path) {
  const file = join(data, path);
  if (!existsSync(file)) throw new UsageError(`The data folder has no ${file}.`);
  return readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
}

export const readRecords = (data, path) => readLines(data, path).map((line) => JSON.parse(line));

/** A manual's `{ kind, text, pages }` queries. */
export const siteQueries = (data, site) => readRecords(data, `${site}.queries.jsonl`);

/** The same `size` queries on every run. A larger sample holds every smaller one. */
export function sample(queries, size) {
  return queries
    .map((query) => ({ query, key: digest(query.text) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .slice(0, size)
    .map(({ query }) => query);
}
