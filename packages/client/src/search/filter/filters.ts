/** Filters and facet counts, over columns. */
import type { Column, Value } from '../../format/column.js';
import { fold } from '../../text/fold.js';
import { type Corpus, gather } from '../load/corpus.js';
import { columnNames, UNSHOWN, unknownName } from '../load/field-names.js';
import type { Condition, Filters, FilterValue, Results } from '../types.js';
import { comparer, holdsDates, isPeriod } from './compare.js';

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
  return gatherColumn(corpus, name, kinds);
}

function gatherColumn(corpus: Corpus, name: string, kinds: string[]): Promise<Column> {
  return gather(
    corpus,
    async ({ index }) => (await index.column(name, kinds)) ?? Array(index.info.pages).fill([]),
  );
}

/** A filter's values, with those that facets do not show, such as Eleventy's internal collections. */
async function loadValues(corpus: Corpus, name: string): Promise<Column> {
  const [shown, unshown] = await Promise.all([
    loadColumn(corpus, name),
    gatherColumn(corpus, name + UNSHOWN, ['filter']),
  ]);
  return shown.map((values, page) => (unshown[page].length ? [...values, ...unshown[page]] : values));
}

/** The results of a comparison that meet each kind of bound. */
const SIGNS: Record<string, number[]> = { gt: [1], gte: [0, 1], lt: [-1], lte: [-1, 0] };

/** An unset value or an empty list is no condition, so that a form's state can be passed as it is. */
const isSet = ([, value]: [string, unknown]) =>
  value !== undefined && value !== null && (value as []).length !== 0;

function tester(condition: Condition, name: string, column: Column): (values: Value[]) => boolean {
  const has = (wanted: FilterValue) => {
    const compare = comparer(wanted, name, column);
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
      const compare = comparer(bound, name, column);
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
        if (name === 'not') return passed === 0;
        return passed === set.length || (name === 'or' && passed > 0);
      };
    }
    const column = await loadValues(corpus, name);
    const test = tester(condition as Condition, name, column);
    return (page) => test(column[page]);
  };
  return Promise.all(
    Object.entries(filters ?? {})
      .filter(isSet)
      .map(async ([name, condition]): Promise<[string, Test]> => [name, await load(name, condition)]),
  );
}

const TYPED_SIGNS: Record<string, string> = { '<': 'lt', '<=': 'lte', '>': 'gt', '>=': 'gte' };

/** The condition that a text such as `>=10` or `<1960` stands for. */
function typedRange(text: string, name: string, isDates: boolean): Condition | undefined {
  const [, sign, bound] = /^([<>]=?)([\d.-]+)$/.exec(text) ?? [];
  if (!sign || (name === 'date' && !isPeriod(bound))) return undefined;
  // Four digits are a year only among dates, but `2024-06` is never a number.
  const isDate = isPeriod(bound) && (isDates || Number.isNaN(+bound));
  return { [TYPED_SIGNS[sign]]: isDate ? bound : +bound };
}

/**
 * Marks with 1 the pages for `name:text` in a query, where case and accents do not count. If no page has that
 * value and a searched field has the same name (`isOnlyFilter` is false), it gives nothing, and the field answers.
 */
export async function pagesWithValue(
  corpus: Corpus,
  name: string,
  text: string,
  unfinished: boolean,
  isOnlyFilter: boolean,
): Promise<Uint8Array | undefined> {
  const column = await loadValues(corpus, name);
  const select = (test: (values: Value[]) => boolean) => Uint8Array.from(column, (values) => +test(values));
  const isDates = holdsDates(name, column);
  const range = typedRange(text, name, isDates);
  if (range) return select(tester(range, name, column));

  // A date is matched by its start, so that `date:2024-06` finds all of June.
  const isDate = name === 'date' || (isDates && isPeriod(text));
  const plain = (value: Value) =>
    isDate && typeof value === 'number'
      ? String(new Date(value).toJSON())
      : fold(String(value).toLowerCase());
  const typed = plain(text);
  const starting = (values: Value[]) => values.some((value) => plain(value).startsWith(typed));
  const equal = (values: Value[]) => values.some((value) => plain(value) === typed);
  const exact = select(isDate ? starting : equal);
  if (exact.includes(1)) return exact;
  if (!isOnlyFilter) return undefined;
  return unfinished ? select(starting) : exact;
}

export function countFacet(column: Column, pages: number[]): Results['facets'][string] {
  const counts = new Map<Value, number>();
  for (const page of pages) for (const value of column[page]) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .map(([value, count]) => ({ value, count }))
    .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}
