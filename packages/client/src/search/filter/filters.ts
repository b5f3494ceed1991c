/** Filters and facet counts, over columns. */
import type { Column, Value } from '../../format/column.js';
import { SearchError } from '../../format/error.js';
import { fold } from '../../text/fold.js';
import { type Corpus, gather } from '../load/corpus.js';
import { columnNames, unknownName } from '../load/field-names.js';
import type { Condition, Filters, FilterValue, Results } from '../types.js';

/** Always valid, so that a site's code does not break on the day that its last tagged page goes. */
const BUILT_IN = ['tags', 'collection', 'date'];

/** The values of every page of the corpus. `kinds` is the order of preference among columns of one name. */
export function loadColumn(
  corpus: Corpus,
  name: string,
  kinds = ['filter', 'value', 'sort'],
): Promise<Column> {
  const valid = new Set([...BUILT_IN, ...columnNames(corpus.everything, ...kinds)]);
  if (kinds[0] === 'sort') valid.add('title');
  if (!valid.has(name)) return Promise.reject(unknownName(kinds[0], name, valid));
  return gather(
    corpus,
    async ({ index }) => (await index.column(name, kinds)) ?? Array(index.info.pages).fill([]),
  );
}

/** The first and last moment of a date, of which `2024` and `2024-06-01` span their year and day. */
function momentsOf(text: string): [number, number] {
  const first = Date.parse(text);
  if (Number.isNaN(first)) throw new SearchError('query', `"${text}" is not a date such as 2024-06-01.`);
  const [year, month, day] = text.split('-').map(Number);
  const after = Date.UTC(month ? year : year + 1, day ? month - 1 : month || 0, (day || 0) + 1);
  return [first, text.length > 10 ? first : after - 1];
}

/** -1, 0 or 1 as a page's value is below, within or above `bound`. Dates are stored as milliseconds. */
function comparer(bound: FilterValue, name: string): (value: Value) => number {
  const text = bound instanceof Date ? `${bound.toJSON()}` : `${bound}`;
  const isDate =
    typeof bound !== 'number' &&
    (name === 'date' || (/^\d{4}-\d\d-\d\d/.test(text) && Date.parse(text) > -Infinity));
  const [low, high = low] = isDate ? momentsOf(text) : [Number(text || NaN)];
  return (value) => {
    if (typeof value === 'string' && !isDate && typeof bound !== 'number')
      return value < text ? -1 : +(value > text);
    const number = isDate && typeof value === 'string' ? Date.parse(value) : +value;
    return number < low ? -1 : number > high ? 1 : number >= low ? 0 : NaN;
  };
}

const SIGNS: Record<string, number[]> = { gt: [1], gte: [0, 1], lt: [-1], lte: [-1, 0] };

/** An unset value or an empty list is no condition, so that a form's state can be passed as it is. */
const isSet = ([, value]: [string, unknown]) =>
  value !== undefined && value !== null && (value as []).length !== 0;

function tester(condition: Condition, name: string): (values: Value[]) => boolean {
  const has = (wanted: FilterValue) => {
    const compare = comparer(wanted, name);
    return (values: Value[]) => values.some((value) => compare(value) === 0);
  };
  if (typeof condition !== 'object' || condition instanceof Date || Array.isArray(condition)) {
    const tests = [condition].flat().map(has);
    return (values) => tests.some((test) => test(values));
  }
  const { all = [], ...range } = condition as { all?: FilterValue[] };
  const tests = all.map(has);
  const bounds = Object.entries<FilterValue>(range)
    .filter(isSet)
    .map(([sign, bound]) => {
      if (!Object.hasOwn(SIGNS, sign)) throw unknownName('condition', sign, ['all', ...Object.keys(SIGNS)]);
      const compare = comparer(bound, name);
      return (value: Value) => SIGNS[sign].includes(compare(value));
    });
  const isInRange = (value: Value) => bounds.every((test) => test(value));
  return (values) => tests.every((test) => test(values)) && (!bounds.length || values.some(isInRange));
}

type Test = (page: number) => boolean;

/** A test for each top-level entry of `filters`. */
export function loadFilters(corpus: Corpus, filters?: Filters): Promise<[name: string, test: Test][]> {
  const load = async (name: string, condition: unknown): Promise<Test> => {
    if (name === 'and' || name === 'or' || name === 'not') {
      const groups = await Promise.all(
        [condition as Filters].flat().map((inner) => loadFilters(corpus, inner)),
      );
      const set = groups.filter((tests) => tests.length);
      return (page) => {
        const passed = set.filter((tests) => tests.every(([, test]) => test(page))).length;
        return passed === (name === 'not' ? 0 : set.length) || (name === 'or' && passed > 0);
      };
    }
    const test = tester(condition as Condition, name);
    const column = await loadColumn(corpus, name);
    return (page) => test(column[page]);
  };
  return Promise.all(
    Object.entries(filters ?? {})
      .filter(isSet)
      .map(async ([name, condition]): Promise<[string, Test]> => [name, await load(name, condition)]),
  );
}

/**
 * The pages for `name:text` in a query, where case and accents do not count. If no value is the text,
 * the answer is left to the field of that name, unless `isOnlyFilter`.
 */
export async function pagesWithValue(
  corpus: Corpus,
  name: string,
  text: string,
  unfinished: boolean,
  isOnlyFilter: boolean,
): Promise<Uint8Array | undefined> {
  const column = await loadColumn(corpus, name);
  const [, sign, equal, bound] = /^([<>])(=?)([\d.-]+)$/.exec(text) ?? [];
  if (sign && (name !== 'date' || Date.parse(bound) > 0)) {
    const test = tester(
      { [`${sign === '<' ? 'lt' : 'gt'}${equal && 'e'}`]: name === 'date' ? bound : +bound },
      name,
    );
    return Uint8Array.from(column, (values) => +test(values));
  }
  const plain = (value: Value) =>
    name === 'date' && typeof value === 'number'
      ? new Date(value).toISOString()
      : fold(String(value).toLowerCase());
  const typed = plain(text);
  const select = (asPrefix: boolean) =>
    Uint8Array.from(
      column,
      (values) =>
        +values.some((value) => (asPrefix ? plain(value).startsWith(typed) : plain(value) === typed)),
    );
  const exact = select(name === 'date');
  if (exact.includes(1)) return exact;
  return isOnlyFilter ? select(unfinished) : undefined;
}

export function countFacet(column: Column, pages: number[]): Results['facets'][string] {
  const counts = new Map<Value, number>();
  for (const page of pages) for (const value of column[page]) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}
