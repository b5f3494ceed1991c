import { createIndexer } from '../../indexer/src/index.js';
import type { Indexer, Report } from '../../indexer/src/types.js';
import type { Args } from './args.js';
import type { BuildOptions } from './options.js';
import { createProgressBar } from './progress.js';
import { printSummary, printWarnings } from './summary.js';

/** Gives the indexer its pages. It may return what it has to add to the report. */
// biome-ignore lint/suspicious/noConfusingVoidType: the indexer's own methods resolve to void
type Source = (indexer: Indexer) => Promise<Pick<Report, 'warnings' | 'skipped'> | void>;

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
        const report = await indexer.write(options.out);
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
