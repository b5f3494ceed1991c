import { createIndexer, type Indexer, type Problem, type Report } from '../../indexer/src/index.js';
import { KnownWarnings } from '../shared/known-warnings.js';
import type { Args } from './args.js';
import type { BuildOptions } from './options.js';
import { createProgressBar } from './progress.js';
import { exitingInOrder } from './signals.js';
import { printSummary, printWarnings } from './summary.js';
import { tuneHeap } from './v8-flags.js';

/** What a command adds to the indexer's report. */
interface Notes extends Partial<Pick<Report, 'warnings' | 'skipped'>> {
  /** When the work began, by `performance.now()`. Default: the start of the process. */
  started?: number;
  /** On a rebuild, the number of pages that changed. */
  read?: number;
}

/** An indexer that shows its progress and reports on each bundle that it writes. */
export class Builder {
  readonly indexer: Indexer;
  private readonly bar = createProgressBar(process.stderr);
  private readonly warnings = new KnownWarnings<Problem>(({ file, cause }) => `${file}: ${cause}`);

  constructor(
    private readonly args: Args,
    private readonly options: BuildOptions,
  ) {
    this.indexer = createIndexer({
      ...options,
      onProgress: (progress) => {
        tuneHeap(progress.total);
        if (!args.has('quiet')) this.bar.update(progress);
      },
    });
  }

  /** Runs a step that may draw the progress bar, and clears the bar after it. */
  async showingProgress<T>(step: () => Promise<T>): Promise<T> {
    try {
      return await step();
    } finally {
      this.bar.clear();
    }
  }

  async write({ warnings = [], skipped = [], started = 0, read }: Notes = {}): Promise<void> {
    const { args, indexer } = this;
    const { out } = this.options;
    const report = await this.showingProgress(() => exitingInOrder(() => indexer.write(out)));
    this.warn(warnings, report.warnings);
    if (args.has('quiet')) return;
    const summary = { out, read, milliseconds: performance.now() - started, isVerbose: args.has('verbose') };
    printSummary({ ...report, skipped: [...skipped, ...report.skipped] }, summary);
  }

  /** Prints what is new among a command's own warnings and the indexer's. */
  warn(own: Problem[], ofBundle?: Problem[]): void {
    printWarnings(this.warnings.update(own, ofBundle), this.args.has('verbose'));
  }
}

/** Builds once. `fill` gives the indexer its pages. */
export async function buildBundle(
  args: Args,
  options: BuildOptions,
  fill: (indexer: Indexer) => Promise<void>,
): Promise<void> {
  const builder = new Builder(args, { ...options, buildOnce: true });
  try {
    await builder.showingProgress(() => fill(builder.indexer));
    await builder.write();
  } finally {
    await builder.indexer.close();
  }
}
