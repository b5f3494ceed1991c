import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Turns a signal into an orderly exit, which removes the staged files. Gives a function that ends this. */
export function exitOnSignals(): () => void {
  const exit = (signal: (typeof SIGNALS)[number]) => process.exit(128 + constants.signals[signal]);
  for (const signal of SIGNALS) process.on(signal, exit);
  return () => {
    for (const signal of SIGNALS) process.off(signal, exit);
  };
}

/** A listener has to wait for the running task, so outside `step` a signal is left to end the process at once. */
export async function exitingInOrder<T>(step: () => Promise<T>): Promise<T> {
  const stop = exitOnSignals();
  try {
    return await step();
  } finally {
    // A signal that came during the last task is delivered only by a whole turn of the event loop.
    await setImmediate();
    await setImmediate();
    stop();
  }
}
