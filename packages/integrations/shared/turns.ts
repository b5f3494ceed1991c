/** Keeps rebuilds from overlapping, since a file can change while one is under way. */

/** Gives a function that runs tasks one after another, in the order of the calls. A failure stops none. */
export function createQueue(): <T>(task: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}

/**
 * Gives a function that asks for a run of `task`, and settles with a run that began after the call.
 * All the calls that come during one run share the next: ten saves in a row cost two rebuilds.
 */
export function oneAtATime(task: () => Promise<void>): () => Promise<void> {
  const inTurn = createQueue();
  let waiting: Promise<void> | undefined;
  return () => {
    waiting ??= inTurn(() => {
      waiting = undefined;
      return task();
    });
    return waiting;
  };
}
