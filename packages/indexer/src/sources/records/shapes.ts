import { BuildError } from '../../common/errors.js';
import { foldKey, isObject, isRecord, Lookup } from '../data/lookup.js';
import { quote } from '../files/text.js';

/** The keys under which exports and APIs keep their list. */
const LIST_KEYS = ['records', 'items', 'data', 'results', 'pages', 'posts', 'documents', 'docs', 'entries'];
const RECORD_KEYS = ['url', 'permalink', 'href', 'title', 'name'];

/** Finds the records in a JSON file: a list, an object around a list, an object of records, or one record. */
export function recordsIn(value: unknown, json: string, file: string): { record: unknown; line: number }[] {
  const located = (records: unknown[], key?: string) => {
    const lines = itemLines(json, key);
    return records.map((record, index) => ({ record, line: lines[index] ?? 1 }));
  };
  if (Array.isArray(value)) return located(value);
  if (!isObject(value)) return [{ record: value, line: 1 }];

  const entries = Object.entries(value);
  const lists = Object.keys(value).filter((key) => Array.isArray(value[key]) && value[key].some(isRecord));
  const known = lists.filter((key) => LIST_KEYS.includes(foldKey(key)));
  const isOneRecord = typeof new Lookup(value).first(RECORD_KEYS) === 'string';
  const candidates = known.length || isOneRecord ? known : lists;
  if (candidates.length > 1) {
    const cause = `holds several lists (${candidates.map(quote).join(', ')}). Save the one to index by itself`;
    throw new BuildError({ file, cause });
  }
  if (candidates.length) return located(value[candidates[0]] as unknown[], candidates[0]);
  if (!entries.every(([, item]) => isRecord(item))) return [{ record: value, line: 1 }];

  const lines = new Map([...tokensOf(json, 1)].map(({ key, line }) => [key, line]));
  return entries.map(([key, item]) => ({
    record: { [/^(?:\/|https?:)/.test(key) ? 'url' : 'id']: key, ...(item as object) },
    line: lines.get(key) ?? 1,
  }));
}

/** The line on which each item starts, in the top-level list or in the one under `key`. */
function itemLines(json: string, key?: string): number[] {
  const lines: number[] = [];
  for (const token of tokensOf(json, key === undefined ? 1 : 2)) {
    if (key === undefined || token.key === key) lines.push(token.line);
  }
  return lines;
}

/**
 * Gives the line of each member at one depth of valid JSON, which `JSON.parse` does not tell, and the top-level key
 * that it lies under. In `{"items": [a, b]}`, level 1 gives `items` itself, and level 2 gives `a` and `b`.
 */
function* tokensOf(json: string, level: number): Generator<{ key: string; line: number }> {
  let [depth, line, key, isFirst] = [0, 1, '', false];
  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    if (char === '\n' || (char === '\r' && json[at + 1] !== '\n')) line++;
    if (char <= ' ') continue;
    if (char === '"') {
      const start = at++;
      while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
      if (depth === 1 && isFirst) key = JSON.parse(json.slice(start, at + 1));
    }
    if (isFirst && depth === level) yield { key, line };
    isFirst = char === ',' || char === '[' || char === '{';
    if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') depth--;
  }
}
