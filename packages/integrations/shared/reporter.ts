import { describeProblem } from '../../indexer/src/face/build.js';
import type { Problem, Report } from '../../indexer/src/index.js';
import { KnownWarnings } from './known-warnings.js';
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

const lineOf = (warning: Problem | string) =>
  typeof warning === 'string' ? warning : describeProblem(warning);

/** Reports builds through a generator's logger. Under a dev server, it leaves out what it said the last time. */
export class Reporter {
  private readonly warnings = new KnownWarnings(lineOf);
  private lastSkipped = '';

  constructor(private readonly log: Log) {}

  report(report: Report, { started, read = report.pages, warnings }: Rebuild): void {
    const skipped = report.skipped.length > 0 ? describeSkipped(report.skipped) : '';
    const indexed = describeIndexed(report, performance.now() - started);
    this.warn(warnings, report.warnings);
    this.log.info(read < report.pages ? `${indexed}; ${read} read again` : indexed);
    if (skipped && skipped !== this.lastSkipped) this.log.info(skipped);
    this.lastSkipped = skipped;
  }

  /** Logs what is new among the integration's own warnings and the indexer's. */
  warn(own: Rebuild['warnings'] = [], ofBundle?: Problem[]): void {
    for (const warning of this.warnings.update(own, ofBundle)) this.log.warn(lineOf(warning));
  }
}
