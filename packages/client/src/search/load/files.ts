import { openFile } from '../../format/file.js';
import { download, type Transport } from './download.js';
import { keep } from './lru.js';

/** Decompressed bytes kept, beyond which the files used longest ago are dropped. */
const CACHE_BYTES = 6_000_000;
/** A pasted question needs hundreds of shards, and a request that waits its turn must not time out. */
const PARALLEL = 32;

/** Loads and decodes data files, each once for as long as it stays in the cache. Failures are not kept. */
export class Files {
  private readonly cached = new Map<string, { value: Promise<unknown>; size: number }>();
  private readonly failed = new Set<string>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;
  private size = 0;

  constructor(private readonly transport: Transport) {}

  has(url: string): boolean {
    return this.cached.has(url);
  }

  /** Reads a file past this cache. */
  async read<Stored, T>(
    url: string,
    decode: (stored: Stored, version: number) => T | Promise<T>,
    cache: RequestCache,
  ) {
    const name = url.slice(url.lastIndexOf('/') + 1);
    if (this.running < PARALLEL) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      // The browser's own cache may hold the bad answer.
      const bytes = await download(url, this.failed.delete(url) ? 'reload' : cache, this.transport);
      return await openFile(bytes, name, url, decode);
    } catch (error) {
      this.failed.add(url);
      throw error;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  load<Stored, T>(url: string, decode: (stored: Stored) => T): Promise<T> {
    const entry = this.cached.get(url) ?? {
      size: 0,
      value: this.read(url, decode, 'default').then(
        ({ value, size }) => {
          this.trim(size);
          entry.size = size;
          return value;
        },
        (error) => {
          this.cached.delete(url);
          throw error;
        },
      ),
    };
    return keep(this.cached, url, entry, Infinity).value as Promise<T>;
  }

  private trim(added: number): void {
    this.size += added;
    for (const [url, { size }] of this.cached) {
      if (this.size <= CACHE_BYTES) break;
      if (size) this.cached.delete(url);
      this.size -= size;
    }
  }
}
