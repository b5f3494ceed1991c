import { statSync } from 'node:fs';
import { join } from 'node:path';
import { LEDGER } from '../../indexer/src/commit/ledger.js';
import type { Problem } from '../../indexer/src/common/errors.js';
import type { SkipReason } from '../../indexer/src/sources/page.js';
import type { Report } from '../../indexer/src/types.js';
import { counted, print, printError, printProblem, shortPath, styled } from './terminal.js';

const WARNINGS_SHOWN = 10;

const REASONS: Record<SkipReason, [one: string, many?: string]> = {
  redirect: ['redirect'],
  noindex: ['marked noindex', 'marked noindex'],
  'not-found': ['404 page'],
  duplicate: ['canonical duplicate'],
  'no-body': ['without the content element', 'without the content element'],
  empty: ['empty page'],
  draft: ['draft'],
  'opted-out': ['opted out of search', 'opted out of search'],
};

function formatSize(bytes: number): string {
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function printWarnings(warnings: Problem[], isVerbose: boolean): void {
  const shown = isVerbose ? warnings : warnings.slice(0, WARNINGS_SHOWN);
  for (const warning of shown) printProblem('warning', warning);
  const left = warnings.length - shown.length;
  if (left > 0) printError(`… and ${counted(left, 'more warning')} (--verbose lists them)`);
}

function printSkipped(skipped: Report['skipped'], isVerbose: boolean): void {
  const counts = Object.entries(REASONS).flatMap(([reason, names]) => {
    const count = skipped.filter((entry) => entry.reason === reason).length;
    return count > 0 ? [counted(count, ...names)] : [];
  });
  const hint = styled('dim', isVerbose ? '' : ' (--verbose lists them)');
  print(`Skipped ${counted(skipped.length, 'page')}: ${counts.join(', ')}`, hint);
  if (isVerbose) for (const { file, reason } of skipped) print(`  ${shortPath(file)}: ${reason}`);
}

export function printSummary(report: Report, out: string, milliseconds: number, isVerbose: boolean): void {
  const languages = Object.entries(report.languages)
    .sort(([, a], [, b]) => b - a)
    .map(([language, pages], _, all) => (all.length > 1 ? `${language} ${pages}` : language));
  print(
    styled('green', `Indexed ${counted(report.pages, 'page')}`),
    ` (${languages.join(', ')}) in ${(milliseconds / 1000).toFixed(2)} s`,
  );
  if (report.skipped.length > 0) printSkipped(report.skipped, isVerbose);
  // The report counts the bundle, while the folder also got the list of its files.
  const size = formatSize(report.bytes + statSync(join(out, LEDGER)).size);
  print(`Wrote ${counted(report.files + 1, 'file')}, ${size}, to ${shortPath(out)}`);
}
