/**
 * A column is one filter or sort key for all pages: `[values, cells]`. `values` lists each value once.
 * `cells` has varints for each page: how many values it has, then their places in that list.
 */
import { ByteReader, ByteWriter } from './bytes.js';

export type Value = string | number;

/** The values of each page. */
export type Column = Value[][];

type StoredColumn = [values: Value[], cells: Uint8Array];

export function encodeColumn(column: Column): StoredColumn {
  const ids = new Map<Value, number>();
  const cells = new ByteWriter();
  for (const values of column) {
    cells.varint(values.length);
    for (const value of values) {
      const id = ids.get(value) ?? ids.size;
      ids.set(value, id);
      cells.varint(id);
    }
  }
  return [[...ids.keys()], cells.view()];
}

export function decodeColumn([values, cells]: StoredColumn): Column {
  const column: Column = [];
  for (const reader = new ByteReader(cells); !reader.done; ) {
    const cell: Value[] = [];
    for (let left = reader.varint(); left > 0; left--) cell.push(values[reader.varint()]);
    column.push(cell);
  }
  return column;
}
