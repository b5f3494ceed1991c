import { BuildError } from '../../indexer/src/index.js';
import { counted } from '../shared/summary.js';
import { printError, printProblem, printText, styled } from './terminal.js';

/** A mistake in the command line itself. */
export class UsageError extends Error {}

/** Faults of the system or of a bundle carry a code, and their message says all. Others are our bugs. */
const isExpected = (error: Error): boolean => error instanceof UsageError || 'code' in error;

export function printFailure(error: unknown): void {
  if (error instanceof BuildError) {
    for (const problem of error.problems) printProblem('error', problem);
    if (error.problems.length > 1) printError(`Found ${counted(error.problems.length, 'problem')}.`);
    return;
  }
  const text = error instanceof Error ? (isExpected(error) ? error.message : error.stack) : undefined;
  const [first, ...rest] = (text ?? String(error)).split('\n');
  printError(styled('red', 'error: '), first);
  if (rest.length > 0) printText(rest.join('\n'), printError);
}
