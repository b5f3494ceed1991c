import { Worker } from 'node:worker_threads';
import { workerFile } from '../common/package-files.js';

interface Waiter {
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A worker thread. It keeps the process alive only while it has work. */
export class Thread {
  /** Settles when the thread has loaded its code. */
  readonly ready: Promise<unknown>;
  isAlive = true;
  private readonly worker = new Worker(workerFile(), {
    // The host's own flags, such as a loader or --input-type, are not for this thread.
    execArgv: [],
    // A quarter of the usual, which saves memory on every thread and costs no time that can be measured.
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  private readonly waiting = new Map<number, Waiter>();
  private lastId = 0;

  constructor() {
    this.ready = new Promise((resolve, reject) => this.waiting.set(0, { resolve, reject }));
    this.ready.catch(() => {});
    this.worker.on('message', ({ id, result, error }) => {
      const waiter = this.waiting.get(id);
      this.waiting.delete(id);
      if (!this.waiting.size) this.worker.unref();
      if (error) waiter?.reject(error);
      else waiter?.resolve(result);
    });
    this.worker.on('error', (error) => this.fail(error));
    this.worker.on('exit', () =>
      this.fail(new Error('An indexing thread stopped before its work was done.')),
    );
  }

  /** The tasks that it has yet to answer. */
  get load(): number {
    return this.waiting.size;
  }

  run(name: string, input: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!this.isAlive) throw new Error('An indexing thread has stopped.');
      this.worker.postMessage({ id: ++this.lastId, name, input });
      this.waiting.set(this.lastId, { resolve, reject });
      this.worker.ref();
    });
  }

  async close(): Promise<void> {
    // A message that is still on its way would let the process end before the thread has.
    this.worker.removeAllListeners('message');
    await this.worker.terminate();
  }

  private fail(error: unknown): void {
    this.isAlive = false;
    for (const { reject } of this.waiting.values()) reject(error);
    this.waiting.clear();
  }
}
