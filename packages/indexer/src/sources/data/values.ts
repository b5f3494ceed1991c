import { cleanLines, cleanText } from '../files/text.js';
import { MAX_DEPTH } from '../limits.js';
import type { Passage } from '../page.js';
import { parseDate } from './dates.js';
import { entriesOf, isList, isObject, Lookup } from './lookup.js';

/** A fault in a value. The reader that meets it adds the file and the field. */
export class ValueError extends Error {}

type Leaf = string | number | boolean | Date;

/** Lower than for other values, since the code that writes and reads stored ones recurses. */
const MAX_STORED_DEPTH = 256;

/** Adds an object to `above`, the objects that enclose the one being read, unless it cannot be read. */
function enter(value: object, above: Set<object>, limit: number): void {
  if (above.has(value)) throw new ValueError('contains itself');
  if (above.size >= limit) throw new ValueError(`is nested more than ${limit} levels deep, the limit`);
  if (value instanceof Promise) throw new ValueError('is a promise. A field function must not be async');
  above.add(value);
}

function asLeaf(value: unknown): Leaf | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'bigint' || value instanceof URL) return String(value);
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : undefined;
}

/** Every plain value inside lists and objects, in order. */
export function leavesOf(value: unknown, leaves: Leaf[] = [], above = new Set<object>()): Leaf[] {
  if (!isObject(value)) {
    const leaf = asLeaf(value);
    if (leaf !== undefined) leaves.push(leaf);
  } else if (!ArrayBuffer.isView(value)) {
    enter(value, above, MAX_DEPTH);
    if (isList(value)) for (const item of value) leavesOf(item, leaves, above);
    else for (const [, item] of entriesOf(value)) leavesOf(item, leaves, above);
    above.delete(value);
  }
  return leaves;
}

/** A copy that JSON can hold. Dates become ISO strings. */
export function toJson(value: unknown, above = new Set<object>()): unknown {
  if (!isObject(value)) {
    const leaf = asLeaf(value) ?? null;
    return typeof leaf === 'string' ? cleanLines(leaf) : leaf instanceof Date ? isoDate(leaf) : leaf;
  }
  enter(value, above, MAX_STORED_DEPTH);
  const entries: [string, unknown][] = [];
  for (const [key, item] of isList(value) ? [...value].entries() : entriesOf(value)) {
    if (item !== undefined || isList(value)) entries.push([cleanLines(String(key)), toJson(item, above)]);
  }
  above.delete(value);
  return isList(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** The copy is a plain Date: the TOML parser's subclass would leave out the time or the zone. */
const isoDate = (date: Date) => new Date(date.getTime()).toISOString();

const spell = (leaf: Leaf) =>
  leaf instanceof Date ? isoDate(leaf).replace('T00:00:00.000Z', '') : String(leaf);

/** The texts in a value. `true` and `false` are not text. */
export function textsOf(value: unknown): string[] {
  return leavesOf(value)
    .filter((leaf) => typeof leaf !== 'boolean')
    .map((leaf) => cleanText(spell(leaf)))
    .filter(Boolean);
}

/** A passage for each paragraph of each text. */
export function passagesOf(value: unknown): Passage[] {
  return leavesOf(value)
    .filter((leaf) => typeof leaf !== 'boolean')
    .flatMap((leaf) => cleanLines(spell(leaf)).split(/\n[ \t]*\n/))
    .map((text) => ({ text: cleanText(text) }))
    .filter(({ text }) => text);
}

/** An object stands for its name: `{ name: 'CSS', slug: 'css' }`, or a reference to another entry. */
export function namesOf(value: unknown): string[] {
  return (isList(value) ? [...value].flat() : [value]).flatMap((item) =>
    textsOf(
      isObject(item) ? (new Lookup(item).first(['name', 'title', 'label', 'text', 'id']) ?? item) : item,
    ),
  );
}

/** Splits at commas alone, so that "big data, css" is two tags. */
export const splitTags = (text: string): string[] => text.split(/[,，、،]/);

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d.*)?$/;

/** Values to filter or sort by. A date becomes its time, whether the parser made a Date or a string of it. */
export function keysOf(value: unknown): (string | number)[] {
  const keys = leavesOf(value).map((leaf) => {
    if (typeof leaf === 'number') return leaf;
    if (leaf instanceof Date) return leaf.getTime();
    const text = cleanText(String(leaf));
    return (ISO_DATE.test(text) ? parseDate(text) : undefined) ?? text;
  });
  return [...new Set(keys)].filter((key) => key !== '');
}

/** YAML 1.2 reads `no` as a string, and spreadsheets write `TRUE`. */
export function flagOf(value: unknown): boolean | undefined {
  if (!['string', 'number', 'boolean'].includes(typeof value)) return undefined;
  const word = String(value).trim().toLowerCase();
  if (/^(?:true|yes|y|on|1)$/.test(word)) return true;
  return /^(?:false|no|n|off|0)$/.test(word) ? false : undefined;
}
