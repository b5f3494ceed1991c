import type { Filters } from '../../client/src/search/types.js';
import { DATA_EXTENSIONS, extensionOf, isMapping, readDataFile } from '../../indexer/src/config/data-file.js';
import { BuildError, type Problem } from '../../indexer/src/errors.js';
import { readText } from '../../indexer/src/files/decode.js';
import { readRecordsFile } from '../../indexer/src/records/index.js';

export interface Expectation {
  query: string;
  pages: string[];
  top?: number;
  language?: string;
  filters?: Filters;
  line?: number;
}

type Entry = { record: unknown; line?: number } | { problem: Problem };

const KEYS = {
  query: ['query', 'q', 'text'],
  pages: ['pages', 'page', 'urls', 'url', 'expect', 'expected'],
  top: ['top'],
  language: ['language', 'lang'],
  filters: ['filters'],
};
const ALL_KEYS = Object.values(KEYS).flat();

/** The last arrow counts, since a query may itself hold one. */
const ARROWED = /^(.+)(?:=>|->|→)(.+)$/;
const TABBED = /^([^\t]+)\t(.+)$/;
const HEADER = /^query *\t\s*pages?$/i;

function readLines(file: string): Entry[] {
  const lines = readText(file, 'text').split(/\r\n?|\n/);
  const [usual, other] = extensionOf(file) === '.tsv' ? [TABBED, ARROWED] : [ARROWED, TABBED];
  return lines.flatMap((raw, at): Entry[] => {
    const [text, line] = [raw.trim(), at + 1];
    if (!text || /^#(\s|#|$)/.test(text) || HEADER.test(text)) return [];
    const [, query, pages] = usual.exec(text) ?? other.exec(text) ?? [];
    if (query) return [{ record: { query: query.trim(), pages }, line }];
    if (text.startsWith('#')) return [];
    return [{ problem: { file, line, cause: 'expected a line such as: dark mode => /guide/themes/' } }];
  });
}

/** A list of entries, alone or under one key; or an object from each query to its pages. */
function entriesOf(value: unknown): unknown[] {
  if (!isMapping(value)) return [value ?? []].flat();
  const values = Object.values(value);
  if (values.length === 1 && Array.isArray(values[0]) && values[0].some(isMapping)) return values[0];
  const has = (names: string[]) => Object.keys(value).some((key) => names.includes(key.toLowerCase()));
  if (has(KEYS.query) && has(KEYS.pages)) return [value];
  return Object.entries(value).map(([query, rest]) =>
    isMapping(rest) ? { query, ...rest } : { query, pages: rest },
  );
}

async function readEntries(file: string): Promise<Entry[]> {
  const extension = extensionOf(file);
  if (DATA_EXTENSIONS.includes(extension)) {
    return entriesOf(await readDataFile(file)).map((record) => ({ record }));
  }
  if (!['.jsonl', '.ndjson'].includes(extension)) return readLines(file);
  const entries: Entry[] = [];
  for await (const entry of readRecordsFile(file)) entries.push(entry);
  return entries;
}

/** Commas and spaces part pages only before a slash or a scheme, so that a path may hold them. */
const splitPages = (text: string) => text.trim().split(/(?:,\s+|[,;\s]+(?=\/|https?:))/);

/** Gives the expectation, or what is wrong with the record. */
function toExpectation(record: unknown): Expectation | string {
  if (!isMapping(record)) return 'expected an object with "query" and "pages"';
  const get = (name: keyof typeof KEYS) =>
    Object.entries(record).find(([key]) => KEYS[name].includes(key.toLowerCase()))?.[1] ?? undefined;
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
  if (top !== undefined && !/^[1-9]\d*$/.test(String(top))) return `"top" of "${query}" must be 1 or more`;
  if (language !== undefined && typeof language !== 'string') return `"language" of "${query}" must be text`;
  if (filters !== undefined && !isMapping(filters)) return `"filters" of "${query}" must be an object`;
  return {
    query: String(query),
    pages: list,
    top: top === undefined ? undefined : Number(top),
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
    .filter((key) => !ALL_KEYS.includes(key.toLowerCase()))
    .map((key) => ({ file, cause: `"${key}" is ignored. The keys are: ${Object.keys(KEYS).join(', ')}` }));
  return { expectations, warnings };
}
