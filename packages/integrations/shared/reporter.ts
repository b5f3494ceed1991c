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
  private lastWarnings = new Set<string>();
  private lastSkipped = '';
  /** Those of the last bundle, which hold until the next. */
  private indexerWarnings: Problem[] = [];

  constructor(private readonly log: Log) {}

  report(report: Report, { started, read = report.pages, warnings }: Rebuild): void {
    const skipped = report.skipped.length > 0 ? describeSkipped(report.skipped) : '';
    const indexed = describeIndexed(report, performance.now() - started);
    this.indexerWarnings = report.warnings;
    this.warn(warnings);
    this.log.info(read < report.pages ? `${indexed}; ${read} read again` : indexed);
    if (skipped && skipped !== this.lastSkipped) this.log.info(skipped);
    this.lastSkipped = skipped;
  }

  /** Logs what is new among the integration's own warnings and the indexer's. */
  warn(own: Rebuild['warnings'] = []): void {
    const lines = [...own, ...this.indexerWarnings].map((warning) =>
      typeof warning === 'string' ? warning : describeProblem(warning),
    );
    for (const line of lines) if (!this.lastWarnings.has(line)) this.log.warn(line);
    this.lastWarnings = new Set(lines);
  }
}
