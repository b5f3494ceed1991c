import { dataPath, type FileId, type FileKind } from '../../../client/src/face/format.js';
import type { LanguageMemory } from '../build-memory.js';
import type { Pool } from '../threads/pool.js';
import { type DataFile, framed, hashOf, payloadOf } from './data-file.js';

/** Bytes of files in one task. */
const GROUP_BYTES = 200_000;
/** Tasks under way at most. Unchecked, a large site would have all its files in memory several times over. */
const MOST_PENDING = 16;

/** A file as the last build wrote it. */
export interface KeptFile {
  hash: string;
  sources?: unknown[];
  /** Set once it is compressed. */
  file?: DataFile;
}

const areSame = <T>(a: T[], b: T[], isSame?: (a: T, b: T) => boolean) =>
  a === b || (a.length === b.length && a.every((item, i) => item === b[i] || isSame?.(item, b[i])));

/** Takes one language's files from the main thread, names them, and has the other threads compress them meanwhile. */
export class Sink {
  private readonly last: Map<string, KeptFile>;
  private waiting: { plain: DataFile; kept: KeptFile }[] = [];
  private size = 0;
  private readonly pending: Promise<void>[] = [];

  constructor(
    private readonly language: string,
    private readonly memory: LanguageMemory,
    private readonly pool: Pool,
    private readonly add: (file: DataFile) => void,
  ) {
    this.last = memory.files;
    memory.files = new Map();
  }

  /**
   * Writes the value that `make` gives, and gives the file's hash. `sources` are all that the value depends
   * on: if each is identical to the last build's, or `isSame` holds, that build's file serves again.
   */
  write<T>(
    kind: FileKind,
    label: FileId,
    make: () => unknown,
    sources?: T[],
    isSame?: (a: T, b: T) => boolean,
  ): string {
    const key = `${kind} ${label}`;
    const last = this.last.get(key);
    if (last?.sources && sources && areSame(last.sources as T[], sources, isSame))
      return this.reuse(key, last);
    const payload = payloadOf(make());
    const hash = hashOf([payload]);
    if (last?.hash === hash) return this.reuse(key, { ...last, sources });

    const kept = { hash, sources };
    if (this.memory.isKept) this.memory.files.set(key, kept);
    this.waiting.push({ plain: framed(dataPath(this.language, kind, label, hash), payload), kept });
    this.size += payload.length;
    if (this.size >= GROUP_BYTES) this.send();
    return hash;
  }

  /** Writes a file for each item with `write`, no faster than the other threads compress them. Gives the hashes. */
  async writeEach<T>(items: T[], write: (item: T, id: number) => string): Promise<string[]> {
    const hashes: string[] = [];
    for (const item of items) {
      hashes.push(write(item, hashes.length));
      if (this.pending.length > MOST_PENDING) await this.pending.shift();
    }
    return hashes;
  }

  /** Waits until every file has been added. */
  async drain(): Promise<void> {
    this.send();
    const results = await Promise.allSettled(this.pending.splice(0));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  private reuse(key: string, kept: KeptFile): string {
    this.memory.files.set(key, kept);
    this.add(kept.file as DataFile);
    return kept.hash;
  }

  private send(): void {
    const keptFiles = this.waiting.map(({ kept }) => kept);
    const plain = this.waiting.map(({ plain }) => plain);
    const adding = this.pool.offload('compress', plain).then((files) => {
      files.forEach((file, i) => {
        keptFiles[i].file = file;
        this.add(file);
      });
    });
    // `drain` reports the failure.
    adding.catch(() => {});
    this.pending.push(adding);
    this.waiting = [];
    this.size = 0;
  }
}
