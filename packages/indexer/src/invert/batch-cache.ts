import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { Pool } from '../threads/pool.js';
import type { Batch, IndexedBatch } from './batch.js';

const MOST_BYTES = 64 * 1024 * 1024;

/** Indexes batches, and spares a dev server's next build those that an edit did not touch. */
export class BatchCache {
  /** Results by a hash of their input. An indexer that builds only once pays for neither. */
  private kept?: Map<string, Buffer>;

  constructor(private readonly pool: Pool) {}

  async index(
    count: number,
    input: (task: number) => Batch,
    done: (result: IndexedBatch, task: number) => void,
    isTransformed: boolean,
  ): Promise<void> {
    const last = this.kept;
    const kept = new Map<string, Buffer>();
    this.kept = kept;
    // The owner's function may answer differently from one build to the next.
    if (!last || isTransformed) return this.pool.run('index', count, input, done, isTransformed);

    let room = MOST_BYTES;
    const keep = (key: string, bytes: Buffer) => {
      room -= bytes.length;
      if (room >= 0) kept.set(key, bytes);
    };
    const changed: { task: number; key: string }[] = [];
    for (let task = 0; task < count; task++) {
      const key = createHash('sha1')
        .update(serialize(input(task)))
        .digest('base64');
      const bytes = last.get(key);
      if (bytes) {
        keep(key, bytes);
        // A copy, since the result's arrays share the buffer and the merge writes to them.
        done(deserialize(Buffer.from(bytes)), task);
      } else changed.push({ task, key });
    }
    await this.pool.run(
      'index',
      changed.length,
      (i) => input(changed[i].task),
      (result, i) => {
        if (room > 0) keep(changed[i].key, serialize(result));
        done(result, changed[i].task);
      },
    );
  }
}
