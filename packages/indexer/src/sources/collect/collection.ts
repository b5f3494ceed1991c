import { serialize } from 'node:v8';
import type { Problem } from '../../common/errors.js';
import { cutTasks } from '../../threads/cut-tasks.js';
import type { Pool } from '../../threads/pool.js';
import type { IndexerOptions } from '../../types.js';
import type { FoundFile } from '../files/walk.js';
import { type Entry, readDetails } from './entry.js';
import type { Input, Outcome } from './read.js';
import { Spool } from './spool.js';

/** Bytes of HTML in one task: enough to outweigh the message, few enough to keep the threads level. */
const TASK_BYTES = 300_000;
/** Markdown is this many times slower to read, and a file costs as much as this many bytes to open. */
const MARKDOWN_COST = 40;
const FILE_COST = 2000;
/** Text given in memory is read once this much is waiting. */
const WAITING_BYTES = 8_000_000;

/** The inputs so far, by a key under which a later one replaces an earlier. */
export class Collection {
  readonly entries = new Map<string, Entry>();
  /** By source, for what concerns no one page. */
  readonly warnings = new Map<string, Problem[]>();
  readonly spool = new Spool();
  private readonly unread = new Map<Entry, { input: Input; size: number }>();
  private waitingBytes = 0;

  constructor(
    private readonly options: IndexerOptions,
    private readonly pool: Pool,
  ) {}

  get isFull(): boolean {
    return this.waitingBytes > WAITING_BYTES;
  }

  delete(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    this.unread.delete(entry);
    this.spool.release(entry.read?.stored?.spooled);
  }

  deleteWhere(test: (entry: Entry, key: string) => boolean): void {
    for (const [key, entry] of this.entries) if (test(entry, key)) this.delete(key);
  }

  remove(url: string): void {
    this.deleteWhere((entry) => entry.url === url);
    for (const entry of this.unread.keys()) if (!entry.url) entry.removed = [...(entry.removed ?? []), url];
  }

  /** Adds an entry that needs no reading, or whose outcome is known. */
  set(key: string, entry: Entry, outcome?: Outcome): void {
    this.delete(key);
    this.entries.set(key, entry);
    if (outcome) this.settle(entry, outcome);
  }

  /** Adds an entry for `readAll` to read. */
  queue(key: string, entry: Entry, input: Input, size = input.content?.length ?? 0): void {
    this.set(key, entry);
    this.unread.set(entry, { input, size });
    this.waitingBytes += input.content?.length ?? 0;
  }

  /** Gives the entry of a file, queued unless it was read as it now is. */
  follow(
    source: string,
    found: FoundFile,
    kind: Input['kind'],
    address: string,
    inherited?: Input['inherited'],
  ): Entry {
    const { file, path, size, mtimeMs } = found;
    const stamp = `${size} ${mtimeMs} ${address} ${inherited ? serialize(inherited).toString('latin1') : ''}`;
    const known = this.entries.get(fileKey(source, path));
    if (known?.stamp === stamp && known.read && !known.read.problems.length) return known;
    const url = kind === 'html' ? address : undefined;
    // With all its keys from the start, since one that is added later costs every entry an array.
    const entry: Entry = { file, source, stamp, url, read: undefined, details: undefined };
    this.queue(fileKey(source, path), entry, { kind, file, address, inherited }, size);
    return entry;
  }

  async readAll(): Promise<void> {
    const inputs = [...this.unread].map(([entry, unread]) => ({ entry, ...unread }));
    const tasks = cutTasks(
      inputs,
      ({ input, size }) => FILE_COST + size * (input.kind === 'markdown' ? MARKDOWN_COST : 1),
      TASK_BYTES,
    );
    this.waitingBytes = 0;
    const { rootSelector, excludeSelectors, base, onProgress } = this.options;
    let done = 0;
    await this.pool.run(
      'read',
      tasks.length,
      (task) => ({
        inputs: tasks[task].map(({ input }) => input),
        options: { rootSelector, excludeSelectors, base },
      }),
      (outcomes, task) => {
        tasks[task].forEach(({ entry }, i) => {
          if (this.unread.has(entry)) this.settle(entry, outcomes[i]);
          this.unread.delete(entry);
        });
        done += outcomes.length;
        onProgress?.({ step: 'reading', done, total: inputs.length });
      },
    );
  }

  close(): void {
    this.deleteWhere(() => true);
    this.spool.close();
  }

  private settle(entry: Entry, { packed, data, ...verdict }: Outcome): void {
    if (data) entry.details = readDetails({ data }, entry.file, this.options.fields, false);
    entry.read = verdict;
    if (!packed) return;
    const { bytes, ...rest } = packed;
    entry.url = entry.details?.patch?.url ?? rest.url;
    if (entry.removed?.includes(entry.url)) return;
    entry.read.stored = { spooled: this.spool.put(bytes), ...rest };
  }
}

export const fileKey = (source: string, path: string): string => `${source}\n${path}`;
