/** Compares a page's value with one that a filter names. Columns hold dates as milliseconds since 1970. */
import type { Column, Value } from '../../format/column.js';
import { SearchError } from '../../format/error.js';
import type { FilterValue } from '../types.js';

/** -1, 0 or 1 as a value is below, within or above a bound; NaN if the two cannot be compared. */
export type Compare = (value: Value) => number;

/** A year, a month or a day. Typing the next part, as in `2024-` and `2024-0`, does not spoil it. */
const PERIOD = /^(\d{4})(?:-(0?[1-9]|1[0-2])(?:-(0?[1-9]|[12]\d|3[01]))?)?(?:-0?)?$/;
const STARTS_WITH_DAY = /^\d{4}-\d\d-\d\d/;
/** As a time, a smaller number would lie within twelve days of the start of 1970. */
const LEAST_TIME = 1e9;
const DAY = 86_400_000;

/** A bundle does not record which columns are dates, but no other numbers are all so large, or whole days. */
export function holdsDates(name: string, column: Column): boolean {
  const isLarge = (value: Value) => typeof value === 'number' && Math.abs(value) >= LEAST_TIME;
  const isTime = (value: Value) => isLarge(value) || (typeof value === 'number' && value % DAY === 0);
  return (
    name === 'date' ||
    (column.some((values) => values.some(isLarge)) && column.every((values) => values.every(isTime)))
  );
}

export const isPeriod = (text: string): boolean => PERIOD.test(text);

/** The first and last millisecond of a date: `1955` spans its year, and `1955-06-01` its day, in UTC. */
function spanOf(text: string): [first: number, last: number] {
  const [, year, month, day] = PERIOD.exec(text) ?? [];
  if (!year) {
    const moment = Date.parse(text);
    if (Number.isNaN(moment)) throw new SearchError('query', `"${text}" is not a date such as 2024-06-01.`);
    return [moment, moment];
  }
  // Unlike `Date.UTC`, this does not take the year 50 for 1950.
  const start = (y: number, m = 1, d = 1) => new Date(0).setUTCFullYear(y, m - 1, d);
  if (day) return [start(+year, +month, +day), start(+year, +month, +day + 1) - 1];
  if (month) return [start(+year, +month), start(+year, +month + 1) - 1];
  return [start(+year), start(+year + 1) - 1];
}

function compareToSpan(number: number, [first, last]: [number, number]): number {
  if (number < first) return -1;
  if (number > last) return 1;
  return number >= first ? 0 : Number.NaN;
}

export function comparer(bound: FilterValue, name: string, column: Column): Compare {
  if (typeof bound === 'number') return (value) => compareToSpan(+value, [bound, bound]);
  const text = String(bound instanceof Date ? bound.toJSON() : bound);
  const isDate =
    name === 'date' ||
    (STARTS_WITH_DAY.test(text) && !Number.isNaN(Date.parse(text))) ||
    (isPeriod(text) && holdsDates(name, column));
  if (isDate) {
    const span = spanOf(text);
    return (value) => compareToSpan(typeof value === 'string' ? Date.parse(value) : value, span);
  }
  const number = text ? Number(text) : Number.NaN;
  return (value) => {
    if (typeof value === 'number') return compareToSpan(value, [number, number]);
    return value < text ? -1 : Number(value > text);
  };
}
