/** Filters and facet counts, over columns. */
import type { Column, Value } from '../format/column.js';
import { fold } from '../text/fold.js';
import { type Corpus, gather } from './corpus.js';
import { columnNames, unknownName } from './names.js';
import type { Condition, Filters, FilterValue, Results } from './types.js';

/** Always valid, so that a site's code does not break on the day that its last tagged page goes. */
const BUILT_IN = ['tags', 'collection', 'date'];
const DAY = 86_400_000;

/** The values of every page of the corpus. `kinds` is the order of preference among columns of one name. */
export function loadColumn(
  corpus: Corpus,
  name: string,
  kinds = ['filter', 'value', 'sort'],
): Promise<Column> {
  const valid = new Set([...BUILT_IN, ...columnNames(corpus.everything, ...kinds)]);
  if (!valid.has(name)) return Promise.reject(unknownName(kinds[0], name, valid));
  return gather(
    corpus,
    async ({ index }) => (await index.column(name, kinds)) ?? Array(index.info.pages).fill([]),
  );
}

/** Negative, zero or positive as a page's value is below, within or above `bound`. A date alone is a whole day. */
function comparer(bound: FilterValue): (value: Value) => number {
  const text = String(bound);
  const isDate = bound instanceof Date || /^\d{4}-\d\d-\d\d/.test(text);
  const low = bound instanceof Date ? +bound : isDate ? Date.parse(text) : text.trim() ? Number(text) : NaN;
  const high = isDate && text.length === 10 ? low + DAY - 1 : low;
  return (value) => {
    const number =
      typeof value === 'number'
        ? value
        : isDate
          ? Date.parse(value)
          : typeof bound === 'number'
            ? Number(value || NaN)
            : undefined;
    if (number === undefined) return value < text ? -1 : +(value > text);
    return number < low ? -1 : number > high ? 1 : number >= low ? 0 : NaN;
  };
}

function tester(condition: Condition): (values: Value[]) => boolean {
  const has = (wanted: FilterValue) => {
    const compare = comparer(wanted);
    return (values: Value[]) => values.some((value) => value === wanted || compare(value) === 0);
  };
  if (Array.isArray(condition)) {
    const tests = condition.map(has);
    return (values) => !tests.length || tests.some((test) => test(values));
  }
  if (typeof condition !== 'object' || condition instanceof Date) return has(condition);
  const signs: Record<string, number[]> = { gt: [1], gte: [0, 1], lt: [-1], lte: [-1, 0] };
  const { all = [], ...range } = condition as { all?: FilterValue[] } & Record<
    string,
    FilterValue | undefined
  >;
  const tests = all.map(has);
  const bounds = Object.entries(range).flatMap(([name, bound]) => {
    if (!Object.hasOwn(signs, name)) throw unknownName('condition', name, ['all', ...Object.keys(signs)]);
    return bound === undefined ? [] : [{ compare: comparer(bound), allowed: signs[name] }];
  });
  const isInRange = (value: Value) =>
    bounds.every(({ compare, allowed }) => allowed.includes(compare(value)));
  return (values) => tests.every((test) => test(values)) && (!bounds.length || values.some(isInRange));
}

type Test = (page: number) => boolean;

/** A test for each top-level entry of `filters`. */
export function loadFilters(corpus: Corpus, filters: Filters = {}): Promise<[name: string, test: Test][]> {
  const whole = async (inner: Filters): Promise<Test> => {
    const tests = await loadFilters(corpus, inner);
    return (page) => tests.every(([, test]) => test(page));
  };
  const load = async (name: string, condition: unknown): Promise<Test> => {
    if (name === 'not') {
      const test = await whole(condition as Filters);
      return (page) => !test(page);
    }
    if (name === 'and' || name === 'or') {
      const tests = await Promise.all([condition as Filters[]].flat().map(whole));
      return (page) => !tests.length || tests[name === 'and' ? 'every' : 'some']((test) => test(page));
    }
    const test = tester(condition as Condition);
    const column = await loadColumn(corpus, name);
    return (page) => test(column[page]);
  };
  return Promise.all(
    Object.entries(filters)
      .filter(([, condition]) => condition !== undefined && condition !== null)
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
