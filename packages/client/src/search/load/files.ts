import { SearchError } from '../../format/error.js';
import { type Decode, openFile } from '../../format/file.js';
import { download, type Freshness, NoSuchFile, type Transport } from './download.js';

/** Decompressed bytes kept, beyond which the files used longest ago are dropped. */
const CACHE_BYTES = 6_000_000;
/** A pasted question needs hundreds of shards, and a request that waits its turn must not time out. */
const PARALLEL = 32;

/** Whether the file may have been deleted, or not be there yet. Some hosts then send a page of their own. */
export const isMissing = (error: unknown): boolean =>
  error instanceof NoSuchFile || (error instanceof SearchError && error.code === 'corrupt');

/** Loads and decodes data files, each once for as long as it stays in the cache. Failures are not kept. */
export class Files {
  private readonly cached = new Map<string, { value: Promise<unknown>; size: number }>();
  private readonly failed = new Set<string>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private size = 0;

  constructor(private readonly transport: Transport) {}

  /** Reads a file without keeping it. */
  async read<Stored, T>(url: string, decode: Decode<Stored, T>, freshness: Freshness) {
    if (this.running < PARALLEL) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    // The browser's own cache may hold the answer that failed.
    const isSuspect = this.failed.delete(url) && freshness !== 'bypass';
    try {
      const bytes = await download(url, isSuspect ? 'reload' : freshness, this.transport);
      return await openFile(bytes, url.slice(url.lastIndexOf('/') + 1), url, decode);
    } catch (error) {
      this.failed.add(url);
      throw error;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  /** Two builds may share a file and decode it differently, so each keeps its own copy. */
  load<Stored, T>(url: string, build: string, decode: Decode<Stored, T>): Promise<T> {
    const key = build + url;
    const entry = this.cached.get(key) ?? {
      size: 0,
      value: this.readPastFailures(url, decode).then(
        ({ value, size }) => {
          this.trim(size);
          entry.size = size;
          return value;
        },
        (error) => {
          this.cached.delete(key);
          throw error;
        },
      ),
    };
    // A map keeps its keys in the order in which they were set, so this makes the file the last to be dropped.
    this.cached.delete(key);
    this.cached.set(key, entry);
    return entry.value as Promise<T>;
  }

  /** A shared cache may remember a 404 from before the file was uploaded, or from before an edit was undone. */
  private async readPastFailures<Stored, T>(url: string, decode: Decode<Stored, T>) {
    try {
      return await this.read(url, decode, 'default');
    } catch (error) {
      if (!isMissing(error)) throw error;
      return this.read(url, decode, 'bypass').catch(() => Promise.reject(error));
    }
  }

  private trim(added: number): void {
    this.size += added;
    for (const [key, { size }] of this.cached) {
      if (this.size <= CACHE_BYTES) break;
      if (size) this.cached.delete(key);
      this.size -= size;
    }
  }
}
