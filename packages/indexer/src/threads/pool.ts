import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { runTask, type TaskInput, type TaskName, type TaskResult } from './tasks.js';
import { Thread } from './thread.js';

/** Tasks queued on each thread, so that it is not idle while the main one is deep in its own. */
const QUEUED = 3;
/** A thread takes about as long to start as this many tasks take to do. */
const TASKS_PER_THREAD = 3;

/** Shares tasks between the main thread and workers, which start when there is enough to do. */
export class Pool {
  private threads: Thread[] = [];

  constructor(private readonly size = availableParallelism()) {}

  /** Runs tasks 0 to `count` − 1. Inputs are made as they are needed, and results come in any order. */
  async run<Name extends TaskName>(
    name: Name,
    count: number,
    input: (task: number) => TaskInput<Name>,
    done: (result: TaskResult<Name>, task: number) => void,
    mainOnly = false,
  ): Promise<void> {
    this.threads = this.threads.filter(({ isAlive }) => isAlive);
    const wanted = mainOnly ? 0 : Math.min(this.size - 1, Math.floor(count / TASKS_PER_THREAD));
    while (this.threads.length < wanted) this.threads.push(new Thread());

    let next = 0;
    const failures: unknown[] = [];
    /** Takes one task after another, until no more than `leaves` are left. Each thread has several lanes. */
    const lane = async (perform: (given: TaskInput<Name>) => Promise<unknown>, leaves = 0) => {
      try {
        while (next < count - leaves && !failures.length) {
          const task = next++;
          done((await perform(input(task))) as TaskResult<Name>, task);
        }
      } catch (error) {
        failures.push(error);
      }
    };
    const lanes: Promise<void>[] = [];
    for (const thread of mainOnly ? [] : this.threads) {
      // A thread that fails to start leaves its share to the others.
      thread.ready.then(
        () => {
          // The last tasks are not queued behind others while a thread could take them.
          for (let i = 0; i < QUEUED; i++)
            lanes.push(lane((given) => thread.run(name, given), i * this.size));
        },
        () => {},
      );
    }
    await lane(async (given) => {
      await setImmediate();
      return runTask(name, given);
    });
    await Promise.all(lanes);
    if (failures.length) throw failures[0];
  }

  /** Gives one task to a worker, so that the main thread can go on. With none, or if it fails to start, the task runs here. */
  async offload<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskResult<Name>> {
    const [thread] = this.threads.filter(({ isAlive }) => isAlive).sort((a, b) => a.load - b.load);
    if (!thread) return runTask(name, input);
    try {
      return (await thread.run(name, input)) as TaskResult<Name>;
    } catch (error) {
      return thread.ready.then(
        () => Promise.reject(error),
        () => runTask(name, input),
      );
    }
  }

  /** Puts new workers in the place of those that are running, which is the one sure way to get their memory back. */
  async renew(): Promise<void> {
    const { length } = this.threads;
    await this.close();
    this.threads = Array.from({ length }, () => new Thread());
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.splice(0).map((thread) => thread.close()));
  }
}
