import type { Pool } from '../threads/pool.js';
import { type DataFile, packFile } from './data-file.js';

/** Bytes of files in one task. */
const GROUP_BYTES = 200_000;

/** Takes files from the main thread, and has the others compress them meanwhile. */
export class Sink {
  private group: DataFile[] = [];
  private size = 0;
  private readonly pending: Promise<void>[] = [];

  constructor(
    readonly pool: Pool,
    readonly add: (file: DataFile) => void,
  ) {}

  write(name: string, value: unknown): void {
    const file = packFile(name, value);
    this.group.push(file);
    this.size += file[1].length;
    if (this.size >= GROUP_BYTES) this.send();
  }

  /** Waits until every file has been added. */
  async drain(): Promise<void> {
    this.send();
    const results = await Promise.allSettled(this.pending.splice(0));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  private send(): void {
    const adding = this.pool.offload('compress', this.group).then((files) => files.forEach(this.add));
    // `drain` reports the failure.
    adding.catch(() => {});
    this.pending.push(adding);
    this.group = [];
    this.size = 0;
  }
}
