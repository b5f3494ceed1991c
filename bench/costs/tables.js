import { ABSENT, number, table } from '../support/report.js';
import { COMPARED, DEPLOYS, OWN, rowsOf } from './figures.js';

const cell = (value, format) => (Number.isFinite(value) ? format(value) : ABSENT);

const COLUMNS = {
  Figure: ({ figure }) => figure.name,
  Site: ({ site }) => site,
  Sitesift: ({ figure, ours }) => cell(ours, figure.format),
  Pagefind: ({ figure, theirs }) => cell(theirs, figure.format),
  Ratio: ({ ratio }) => cell(ratio, () => number(ratio, ratio < 0.1 ? 3 : 2)),
  Query: ({ query }) => (query ? `\`${query.replaceAll('|', '\\|')}\`` : ''),
};

function tableOf(rows, ...last) {
  const header = ['Figure', 'Site', 'Sitesift', ...last];
  const cells = rows.map((row) => header.map((name) => COLUMNS[name](row)));
  return rows.length > 0 ? [table(header, cells)] : [];
}

/** The tables that have rows. */
export const describeCosts = (results) =>
  [
    ...tableOf(rowsOf(COMPARED, results), 'Pagefind', 'Ratio'),
    ...tableOf(rowsOf(DEPLOYS, results), 'Pagefind'),
    ...tableOf(rowsOf(OWN, results, ['sitesift']), 'Query'),
  ].join('\n\n');
