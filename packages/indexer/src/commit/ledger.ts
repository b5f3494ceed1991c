import { lstatSync, readFileSync, rmdirSync, unlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { writing } from './faults.js';

/** Lists the files that Sitesift wrote. It replaces or removes no others. */
export const LEDGER = 'sitesift-files.txt';

const HEADER = '# Sitesift wrote these files, and its next build replaces or removes them.';

const isInside = (name: string) => name.split(/[/\\]/).every((part) => !/^\.*$/.test(part));

/** A run of numbered files takes one line: `data/en-text-5-3fa9c1d2-{0..6}.bin`. */
const NUMBERED = /^(.*\D)(0|[1-9]\d{0,5})\.bin$/;
const RUN = /^(.*)\{(\d{1,6})\.\.(\d{1,6})\}\.bin$/;

export function ledgerLines(names: Iterable<string>): string {
  const all = new Set(names);
  const lines = [...all].flatMap((name) => {
    const [, stem, digits] = NUMBERED.exec(name) ?? [];
    if (!stem) return name;
    const first = Number(digits);
    if (first > 0 && all.has(`${stem}${first - 1}.bin`)) return [];
    let last = first;
    while (last < 999_999 && all.has(`${stem}${last + 1}.bin`)) last++;
    return last === first ? name : `${stem}{${first}..${last}}.bin`;
  });
  return lines
    .sort()
    .map((line) => `${line}\n`)
    .join('');
}

export const formatLedger = (names: Iterable<string>): string => `${HEADER}\n${ledgerLines(names)}`;

function expand(line: string): string[] {
  const [, stem, first, last] = RUN.exec(line) ?? [];
  if (!stem) return [line];
  return Array.from(
    { length: Number(last) - Number(first) + 1 },
    (_, at) => `${stem}${Number(first) + at}.bin`,
  );
}

/** Our files in a folder, the ledger among them. Lines may end in CRLF after a trip through git. */
export function readLedger(dir: string): Set<string> {
  const [header, ...lines] = readIfFile(join(dir, LEDGER))?.toString().split(/\r?\n/) ?? [];
  return new Set(header?.trim() === HEADER ? [LEDGER, ...lines.filter(isInside).flatMap(expand)] : []);
}

export function readIfFile(file: string): Buffer | undefined {
  return writing(file, () =>
    lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined,
  );
}

/** Removes files, and the folders that this empties. Gives the names that could not be removed. */
export function removeFiles(dir: string, names: string[]): string[] {
  const folders = new Set(names.flatMap(parents));
  const isReal = new Map([...folders].map((folder) => [folder, kindOf(join(dir, folder)) === 'folder']));
  const left = names
    // A link in the place of one of our folders leads to someone else's files.
    .filter((name) => parents(name).every((folder) => isReal.get(folder)))
    .filter((name) => kindOf(join(dir, name)) === 'file' && !succeeds(() => unlinkSync(join(dir, name))));
  for (const folder of [...folders].sort().reverse()) succeeds(() => rmdirSync(join(dir, folder)));
  return left;
}

function parents(name: string): string[] {
  const parent = posix.dirname(name);
  return parent === '.' ? [] : [parent, ...parents(parent)];
}

export function kindOf(path: string): 'file' | 'folder' | 'other' | undefined {
  try {
    const stats = lstatSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  } catch {
    return undefined;
  }
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
