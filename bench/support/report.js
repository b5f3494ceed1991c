import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { progress } from './command.js';
import { inProject } from './files.js';
import { NAMES, versionOf } from './setup.js';

export const ABSENT = '–';

export const number = (value, decimals = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

const inUnit = (size, unit) => (value) => {
  const scaled = value / size;
  return `${number(scaled, Math.abs(scaled) < 100 ? 1 : 0)} ${unit}`;
};

export const kilobytes = inUnit(1e3, 'kB');
export const megabytes = inUnit(1e6, 'MB');
export const milliseconds = inUnit(1, 'ms');
export const seconds = (time) => `${number(time / 1000, 2)} s`;
export const percent = (share) => `${number(share * 100, 1)}%`;
export const times = (ratio) => `${number(ratio, 2)}×`;

/** A Markdown table, padded so that it also reads well in a terminal. */
export function table(header, rows) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export const versions = (engines) => engines.map((name) => `${NAMES[name]} ${versionOf(name)}`).join(', ');

export function hardware() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB of memory`;
  const processor = `${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
  return `${processor}, ${memory}, ${type()}, Node ${process.versions.node}`;
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->` in a page of docs/. */
export function writeSection(page, name, content) {
  const file = inProject('docs', page);
  const text = readFileSync(file, 'utf8');
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const start = text.indexOf(open);
  const end = text.indexOf(close, start);
  if (start < 0 || end < 0) throw new Error(`docs/${page} lacks the markers ${open} and ${close}.`);
  writeFileSync(file, `${text.slice(0, start)}${open}\n\n${content}\n\n${text.slice(end)}`);
  progress(`Wrote docs/${page}`);
}
