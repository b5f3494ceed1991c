import { describeProblem } from '../../indexer/src/face/build.js';
import type { Problem, Report } from '../../indexer/src/index.js';
import { describeIndexed, describeSkipped } from './summary.js';

/** A generator's own logger. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
}

export interface Rebuild {
  /** When the work began, by `performance.now()`. */
  started: number;
  /** How many pages were new or changed, where the indexer had others already. */
  read?: number;
  /** The integration's own, which go before the indexer's. */
  warnings?: (Problem | string)[];
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Reports builds through a generator's logger. Under a dev server, it leaves out what it said the last time. */
export class Reporter {
  private lastSaid = new Set<string>();

  constructor(private readonly log: Log) {}

  report(report: Report, { started, read = report.pages, warnings: own = [] }: Rebuild): void {
    const isNew = (line: string) => !this.lastSaid.has(line);
    const warnings = [...own, ...report.warnings].map((warning) =>
      typeof warning === 'string' ? warning : describeProblem(warning),
    );
    const skipped = report.skipped.length > 0 ? [describeSkipped(report.skipped)] : [];
    const indexed = describeIndexed(report, performance.now() - started);

    for (const line of warnings.filter(isNew)) this.log.warn(line);
    this.log.info(read < report.pages ? `${indexed}; ${read} read again` : indexed);
    for (const line of skipped.filter(isNew)) this.log.info(line);
    this.lastSaid = new Set([...warnings, ...skipped]);
  }
}
