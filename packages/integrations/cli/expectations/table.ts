import { CsvError, parse } from 'csv-parse/sync';
import { quote } from '../../../indexer/src/face/files.js';
import { BuildError } from '../../../indexer/src/index.js';
import { type Entry, isComment, keyOf, splitPages } from './entry.js';

interface Row {
  cells: string[];
  line: number;
}

const DELIMITERS = ['\t', ';', ',', '|'];
/** Excel's way to name the delimiter. */
const DECLARATION = /^"?sep=(.)"?$/im;

const isHeader = ({ cells }: Row) =>
  ['query', 'pages'].every((key) => cells.some((cell) => keyOf(cell) === key));
const isAddress = (cell: string) => /^(\S*\/|\S+\.html?(#|$))/i.test(cell);

function rowsOf(text: string, delimiter: string, file: string): Row[] | BuildError {
  const rows: Row[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter,
      // A query such as `"dark mode" -css` is no quoted cell.
      relax_quotes: true,
      relax_column_count: true,
      on_record(record, { lines }) {
        const cells = record.map((cell) => cell.trim());
        if (cells.some(Boolean) && !isComment(cells[0])) rows.push({ cells, line });
        line = lines + 1;
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return new BuildError({ file, line, cause: 'a cell opens with a quote that is never closed' });
  }
}

/** Cuts at the delimiter that gives a header, or else the most rows with an address in a cell of its own. */
function readRows(text: string, file: string): Row[] {
  const declared = DECLARATION.exec(text)?.[1];
  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) =>
    rowsOf(text.replace(DECLARATION, ''), delimiter, file),
  );
  const fit = (rows: Row[] | BuildError) => {
    if (rows instanceof BuildError) return 0;
    if (rows.some(isHeader)) return rows.length + 1;
    return rows.filter(({ cells }) => cells.length > 1 && cells.some(isAddress)).length;
  };
  const best = readings.reduce((a, b) => (fit(b) > fit(a) ? b : a));
  if (best instanceof BuildError) throw best;
  return best;
}

function readRow({ cells, line }: Row, header: string[], file: string): Entry {
  const record = new Map<string, unknown>();
  const pages: string[] = [];
  for (const [at, cell] of cells.entries()) {
    if (!cell) continue;
    const name = header[at];
    if (name ? keyOf(name) === 'pages' : isAddress(cell)) pages.push(...splitPages(cell));
    else if (name) record.set(name, cell);
    else {
      const cause = `${quote(cell)} is not a page's address. Name its column in a first row, such as: query, pages, notes`;
      return { problem: { file, line, cause } };
    }
  }
  return { record: { ...Object.fromEntries(record), pages }, line };
}

/** Without a header, the query is a row's first cell, or its second after a lone address. */
function impliedHeader({ cells }: Row): string[] {
  const filled = cells.filter(Boolean);
  const query = cells.indexOf(
    filled.length === 2 && isAddress(filled[0]) && !isAddress(filled[1]) ? filled[1] : filled[0],
  );
  return cells.map((_, at) => (at === query ? 'query' : ''));
}

/** Reads CSV or TSV. */
export function readTable(text: string, file: string): Entry[] {
  const rows = readRows(text, file);
  const start = rows.findIndex(isHeader);
  const header = rows[start]?.cells;
  // A title may stand above the header, and joined files repeat the header.
  const isData = (row: Row, at: number) => !isHeader(row) && (at > start || row.cells.some(isAddress));
  return rows.filter(isData).map((row) => readRow(row, header ?? impliedHeader(row), file));
}
