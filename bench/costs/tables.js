import { ABSENT, listing, missedTargets, number, table, verdict } from '../support/report.js';

const cell = (value, format) => (Number.isFinite(value) ? format(value) : ABSENT);

const formatRatio = (ratio) => number(ratio, ratio < 0.1 ? 3 : 2);

const label = ({ figure, site }) => `${figure.name} on ${site}`;

const comparedTable = (rows) =>
  table(
    ['Figure', 'Site', 'Sitesift', 'Pagefind', 'Ratio', 'Target', 'Verdict'],
    rows.map(({ figure, site, ours, theirs, ratio, target, met }) => [
      figure.name,
      site,
      cell(ours, figure.format),
      cell(theirs, figure.format),
      cell(ratio, formatRatio),
      target,
      verdict(met),
    ]),
  );

const budgetTable = (rows) =>
  table(
    ['Figure', 'Site', 'Sitesift', 'Target', 'Verdict', 'Query'],
    rows.map(({ figure, site, ours, target, met, query }) => [
      figure.name,
      site,
      figure.format(ours),
      target,
      verdict(met),
      query ? `\`${query.replaceAll('|', '\\|')}\`` : '',
    ]),
  );

/** The tables that have rows, then the figures on which Sitesift loses or misses its target. */
export function describeCosts(compared, budgets) {
  const both = compared.filter(({ ratio }) => Number.isFinite(ratio));
  const losses = both
    .filter(({ ratio }) => ratio > 1)
    .map((row) => `${label(row)} (${formatRatio(row.ratio)})`);
  const judged = [...compared, ...budgets].filter(({ met }) => met !== undefined);
  return [
    compared.length > 0 && comparedTable(compared),
    budgets.length > 0 && budgetTable(budgets),
    both.length > 0 &&
      listing('Sitesift loses to Pagefind on', losses, 'Sitesift loses on none of these figures.'),
    judged.length > 0 && missedTargets(judged.filter(({ met }) => !met).map(label)),
  ]
    .filter(Boolean)
    .join('\n\n');
}
