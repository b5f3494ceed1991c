import { BuildError } from '../../indexer/src/index.js';
import type { Log } from '../shared/reporter.js';
import type { Logger } from './host.js';

/** Eleventy's logger. Warnings are shown even under `--quiet`. */
export function logTo(logger: Logger): Log {
  return {
    info: (text) => logger.logWithOptions({ message: `[sitesift] ${text}` }),
    warn: (text) =>
      logger.logWithOptions({ message: `[sitesift] ${text}`, type: 'warn', color: 'yellow', force: true }),
  };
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
