/** Cuts a list into runs that each cost at least `least`, but for the last. Each run is one task for a thread. */
export function cutTasks<T>(items: T[], costOf: (item: T) => number, least: number): T[][] {
  const tasks: T[][] = [];
  let cost = Infinity;
  for (const item of items) {
    if (cost >= least) {
      tasks.push([]);
      cost = 0;
    }
    tasks[tasks.length - 1].push(item);
    cost += costOf(item);
  }
  return tasks;
}
