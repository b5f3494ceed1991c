/** What the command line prints after a build. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { LEDGER } from '../../indexer/src/face/build.js';
import type { Problem, Report } from '../../indexer/src/index.js';
import { counted, describeIndexed, describeSkipped, formatSize, shortPath } from '../shared/summary.js';
import { print, printError, printProblem, styled } from './terminal.js';

const WARNINGS_SHOWN = 10;
const UNLISTED_SHOWN = 3;

interface Summary {
  out: string;
  milliseconds: number;
  /** On a rebuild, the number of pages that changed. */
  read?: number;
  isVerbose: boolean;
}

export function printWarnings(warnings: Problem[], isVerbose: boolean): void {
  const shown = isVerbose ? warnings : warnings.slice(0, WARNINGS_SHOWN);
  for (const warning of shown) printProblem('warning', warning);
  const left = warnings.length - shown.length;
  if (left > 0) printError(`… and ${counted(left, 'more warning')} (--verbose lists them)`);
}

function printSkipped(skipped: Report['skipped'], isVerbose: boolean): void {
  print(describeSkipped(skipped), styled('dim', isVerbose ? '' : ' (--verbose lists them)'));
  if (isVerbose) {
    for (const { file, reason } of skipped) print(`  ${shortPath(file)}: ${reason}`);
    return;
  }
  // Of all the reasons, this is the one that the owner did not choose and would not expect.
  const unlisted = skipped.filter(({ reason }) => reason === 'unlisted').map(({ file }) => shortPath(file));
  const more = unlisted.length > UNLISTED_SHOWN ? ', …' : '';
  if (unlisted.length > 0)
    print(`  Built, but not in the JSON: ${unlisted.slice(0, UNLISTED_SHOWN).join(', ')}${more}`);
}

export function printSummary(report: Report, { out, milliseconds, read, isVerbose }: Summary): void {
  const [, count, details] = /^([^(]*)( \(.*)$/.exec(describeIndexed(report, milliseconds)) ?? [];
  print(styled('green', count), details, read === undefined ? '' : `; ${read} read again`);
  if (report.skipped.length > 0) printSkipped(report.skipped, isVerbose);
  // The report counts the bundle, while the folder also got the list of its files.
  const size = formatSize(report.bytes + statSync(join(out, LEDGER)).size);
  print(`Wrote ${counted(report.files + 1, 'file')}, ${size}, to ${shortPath(out)}`);
}
