import { BuildError, describeProblem } from '../../indexer/src/common/errors.js';
import type { Report } from '../../indexer/src/types.js';
import type { Logger } from './host.js';

const pages = (count: number) => `${count} page${count === 1 ? '' : 's'}`;

/** `read` is the number of pages that this build had to read. */
export function logReport(logger: Logger, report: Report, read: number, milliseconds: number): void {
  for (const warning of report.warnings) {
    const message = `[sitesift] ${describeProblem(warning)}`;
    logger.logWithOptions({ message, type: 'warn', color: 'yellow', force: true });
  }
  const reasons = report.skipped.map(({ reason }) => reason);
  const counts = [...new Set(reasons)]
    .sort()
    .map((reason) => `${reasons.filter((other) => other === reason).length} ${reason}`);
  const parts = [`Indexed ${pages(report.pages)} in ${(milliseconds / 1000).toFixed(2)} seconds`];
  if (read < report.pages) parts.push(`${read} read again`);
  if (counts.length > 0) parts.push(`skipped ${counts.join(', ')}`);
  logger.logWithOptions({ message: `[sitesift] ${parts.join('; ')}` });
}

/** For a failure outside any build, which Eleventy would not report. */
export function logFailure(logger: Logger, error: Error): void {
  logger.logWithOptions({ message: error.message, type: 'error', color: 'red', force: true });
}

/** Names the plugin as the source of a fault in the site, and has Eleventy print it without a stack trace. */
export function forEleventy(error: unknown): unknown {
  if (!(error instanceof BuildError)) return error;
  return Object.assign(error, { message: `[sitesift] ${error.message}`, skipOriginalStack: true });
}
