import type { Filters } from '../../../client/src/node.js';
import { readText } from '../../../indexer/src/face/files.js';
import {
  DATA_EXTENSIONS,
  extensionOf,
  isMapping,
  readDataFile,
  readRecordsFile,
} from '../../../indexer/src/face/readers.js';
import { BuildError, type Problem } from '../../../indexer/src/index.js';
import { type Entry, KEYS, type Key, keyOf, splitPages } from './entry.js';
import { isTabbed, readLines } from './lines.js';
import { readTable } from './table.js';

export interface Expectation {
  query: string;
  pages: string[];
  top?: number;
  language?: string;
  filters?: Filters;
  line?: number;
}

/** A list of entries, alone or under one key; or an object from each query to its pages. */
function entriesOf(value: unknown): unknown[] {
  if (!isMapping(value)) return [value ?? []].flat();
  const values = Object.values(value);
  if (values.length === 1 && Array.isArray(values[0]) && values[0].some(isMapping)) return values[0];
  const keys = Object.keys(value).map(keyOf);
  if (keys.includes('query') && keys.includes('pages')) return [value];
  return Object.entries(value).map(([query, rest]) =>
    isMapping(rest) ? { query, ...rest } : { query, pages: rest },
  );
}

async function readEntries(file: string): Promise<Entry[]> {
  const extension = extensionOf(file);
  if (DATA_EXTENSIONS.includes(extension)) {
    return entriesOf(await readDataFile(file)).map((record) => ({ record }));
  }
  if (!['.jsonl', '.ndjson'].includes(extension)) {
    const text = readText(file, 'text').replace(/\r\n?/g, '\n');
    const isTable = ['.csv', '.tsv'].includes(extension) || isTabbed(text);
    return isTable ? readTable(text, file) : readLines(text, file);
  }
  const entries: Entry[] = [];
  for await (const entry of readRecordsFile(file)) entries.push(entry);
  return entries;
}

/** Gives the expectation, or what is wrong with the record. */
function toExpectation(record: unknown): Expectation | string {
  if (!isMapping(record)) return 'expected an object with "query" and "pages"';
  const get = (key: Key) => Object.entries(record).find(([name]) => keyOf(name) === key)?.[1] ?? undefined;
  const [query, pages, top, language, filters] = [
    get('query'),
    get('pages'),
    get('top'),
    get('language'),
    get('filters'),
  ];
  if (typeof query !== 'string' && typeof query !== 'number') return '"query" must be text';
  const list = typeof pages === 'string' ? splitPages(pages) : pages;
  if (!Array.isArray(list) || list.length === 0 || list.some((page) => typeof page !== 'string' || !page)) {
    return `"pages" of "${query}" must be a URL or a list of URLs`;
  }
  const count = top === undefined ? undefined : Number(String(top));
  if (count !== undefined && !(Number.isInteger(count) && count >= 1)) {
    return `"top" of "${query}" must be a whole number of 1 or more`;
  }
  if (language !== undefined && typeof language !== 'string') return `"language" of "${query}" must be text`;
  if (filters !== undefined && !isMapping(filters)) return `"filters" of "${query}" must be an object`;
  return {
    query: String(query),
    pages: list,
    top: count,
    language,
    filters: filters as Filters | undefined,
  };
}

export async function readExpectations(file: string) {
  const expectations: Expectation[] = [];
  const problems: Problem[] = [];
  const keys = new Set<string>();
  for (const [at, entry] of (await readEntries(file)).entries()) {
    if ('problem' in entry) {
      problems.push(entry.problem);
      continue;
    }
    const { record, line } = entry;
    const result = toExpectation(record);
    if (typeof result !== 'string') expectations.push({ ...result, line });
    else problems.push({ file, line, cause: line ? result : `entry ${at + 1}: ${result}` });
    if (isMapping(record)) for (const key of Object.keys(record)) keys.add(key);
  }
  if (problems.length > 0) throw new BuildError(problems);
  if (expectations.length === 0) throw new BuildError({ file, cause: 'holds no queries' });
  const warnings = [...keys]
    .filter((key) => !keyOf(key))
    .map((key) => ({ file, cause: `"${key}" is ignored. The keys are: ${Object.keys(KEYS).join(', ')}` }));
  return { expectations, warnings };
}
