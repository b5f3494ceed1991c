import type { Column, ColumnKind, Value } from '../../../client/src/face/format.js';
import { compareText } from '../common/compare.js';
import type { Page } from '../sources/page.js';

/** Longer stored text is prose, which no one filters by. */
const LONGEST_VALUE = 100;
/** Stored fields become columns unasked, so only the most used ones do. */
const MOST_VALUE_COLUMNS = 32;

export type Cell = [name: string, kind: ColumnKind, values: Value[]];

function valuesOf(stored: unknown): Value[] {
  return [stored].flat().flatMap((value): Value[] => {
    if (typeof value === 'boolean') return [String(value)];
    return typeof value === 'number' || (typeof value === 'string' && value.length <= LONGEST_VALUE)
      ? [value]
      : [];
  });
}

export function cellsOf({ tags, date, filters = [], sort = [], meta = [] }: Page): Cell[] {
  const cells: Cell[] = [
    ['tags', 'filter', tags ?? []],
    ['date', 'filter', date === undefined ? [] : [date]],
    ...filters.map(([name, values]): Cell => [name, 'filter', values]),
    ...sort.map(([name, value]): Cell => [name, 'sort', [value]]),
    ...meta.map(([name, value]): Cell => [name, 'value', valuesOf(value)]),
  ];
  return cells.filter(([, , values]) => values.length);
}

export interface NamedColumn {
  name: string;
  kind: ColumnKind;
  column: Column;
}

/** Turns each page's cells into columns, in the order of their names. */
export function collectColumns(pages: Cell[][]): NamedColumn[] {
  const found = new Map<string, { name: string; kind: ColumnKind; cells: Map<number, Value[]> }>();
  pages.forEach((cells, page) => {
    for (const [name, kind, values] of cells) {
      const key = `${kind} ${name}`;
      const each = found.get(key) ?? { name, kind, cells: new Map<number, Value[]>() };
      found.set(key, each);
      const all = each.cells.get(page)?.concat(values) ?? values;
      each.cells.set(page, all.length > 1 ? [...new Set(all)] : all);
    }
  });
  const all = [...found].sort(([a], [b]) => compareText(a, b)).map(([, each]) => each);
  const stored = all
    .filter(({ kind, name }) => kind === 'value' && !found.has(`filter ${name}`))
    .sort((a, b) => b.cells.size - a.cells.size);
  return [...all.filter(({ kind }) => kind !== 'value'), ...stored.slice(0, MOST_VALUE_COLUMNS)].map(
    ({ name, kind, cells }) => ({ name, kind, column: pages.map((_, page) => cells.get(page) ?? []) }),
  );
}
