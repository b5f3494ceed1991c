import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { createIndexer } from '../../indexer/src/index.js';
import type { Indexer, Report } from '../../indexer/src/types.js';
import type { Args } from './args.js';
import type { BuildOptions } from './options.js';
import { createProgressBar } from './progress.js';
import { printSummary, printWarnings } from './summary.js';

/** Gives the indexer its pages. It may return what it has to add to the report. */
// biome-ignore lint/suspicious/noConfusingVoidType: the indexer's own methods resolve to void
type Source = (indexer: Indexer) => Promise<Pick<Report, 'warnings' | 'skipped'> | void>;

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Turns a signal during `step` into an orderly exit, which removes the staged files. A handler has to wait
 * for the running task, so at other times signals are left to end the process at once.
 */
async function exitingInOrder<T>(step: () => Promise<T>): Promise<T> {
  const exit = (signal: (typeof SIGNALS)[number]) => process.exit(128 + constants.signals[signal]);
  for (const signal of SIGNALS) process.on(signal, exit);
  try {
    return await step();
  } finally {
    // A signal that came during the last task is delivered only by a whole turn of the event loop.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, exit);
  }
}

/** An indexer that shows its progress and reports on each bundle that it writes. */
export function createBuilder(args: Args, options: BuildOptions) {
  const [isQuiet, isVerbose] = [args.has('quiet'), args.has('verbose')];
  const bar = createProgressBar(process.stderr);
  const indexer = createIndexer({ ...options, onProgress: isQuiet ? undefined : bar.update });
  return {
    /** `started` is on `performance.now()`'s clock: by default the start of the process. */
    async build(source: Source, started = 0): Promise<void> {
      try {
        const notes = (await source(indexer)) ?? { warnings: [], skipped: [] };
        const report = await exitingInOrder(() => indexer.write(options.out));
        bar.clear();
        printWarnings([...notes.warnings, ...report.warnings], isVerbose);
        const skipped = [...notes.skipped, ...report.skipped];
        if (!isQuiet)
          printSummary({ ...report, skipped }, options.out, performance.now() - started, isVerbose);
      } finally {
        bar.clear();
      }
    },
    close: () => indexer.close(),
  };
}

export async function buildBundle(args: Args, options: BuildOptions, source: Source): Promise<void> {
  const builder = createBuilder(args, options);
  await builder.build(source).finally(builder.close);
}
