import { dataPath, type FileId, type FileKind } from '../../../client/src/face/format.js';
import type { LanguageMemory } from '../build-memory.js';
import { isSameTerm, type KeyedTerm } from '../merge/terms.js';
import type { Pool } from '../threads/pool.js';
import type { NamedColumn } from './columns.js';
import { type DataFile, framed, hashOf, payloadOf } from './data-file.js';

/** Bytes of files in one task. */
const TASK_BYTES = 200_000;
/** Tasks under way at most. Unchecked, a large site would have all its files in memory several times over. */
const MOST_PENDING = 16;

/** The terms of a shard, or else a text or an object that is never changed. */
type Source = KeyedTerm[] | string | NamedColumn;

export interface FilePlan {
  label: FileId;
  make(): unknown;
  /** All that the value depends on. While they stay the same, the last build's file serves again. */
  sources?: Source[];
}

/** The files of one hash, as the last build wrote them. */
export interface KeptFiles {
  hash: string;
  sources?: Source[];
  /** Filled as they are compressed. */
  files: DataFile[];
}

const areSame = <T>(a: T[], b: T[], isSame: (a: T, b: T) => boolean) =>
  a.length === b.length && a.every((item, i) => item === b[i] || isSame(item, b[i]));

const isSameSource = (a: Source, b: Source) =>
  Array.isArray(a) && Array.isArray(b) && areSame(a, b, isSameTerm);

/** Takes one language's files from the main thread, names them, and has the other threads compress them meanwhile. */
export class Sink {
  private readonly last: Map<string, KeptFiles>;
  private waiting: { plain: DataFile; kept: KeptFiles }[] = [];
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

  /** Writes files that have one hash in their names, and gives that hash. */
  write(kind: FileKind, plans: FilePlan[]): string {
    const key = `${kind} ${plans.map(({ label }) => label)}`;
    const last = this.last.get(key);
    const sources = plans.every((plan) => plan.sources)
      ? plans.flatMap((plan) => plan.sources ?? [])
      : undefined;
    if (last?.sources && sources && areSame(last.sources, sources, isSameSource))
      return this.reuse(key, last, sources);
    const payloads = plans.map(({ make }) => payloadOf(make()));
    const hash = hashOf(payloads);
    if (last?.hash === hash) return this.reuse(key, last, sources);

    const kept = { hash, sources, files: [] };
    if (this.memory.isKept) this.memory.files.set(key, kept);
    for (const [at, payload] of payloads.entries()) {
      this.waiting.push({
        plain: framed(dataPath(this.language, kind, plans[at].label, hash), payload),
        kept,
      });
      this.size += payload.length;
    }
    if (this.size >= TASK_BYTES) this.send();
    return hash;
  }

  /** Writes each group of files under a hash, no faster than the other threads compress them. Gives the hashes. */
  async writeEach(kind: FileKind, groups: Iterable<FilePlan[]>): Promise<string[]> {
    const hashes: string[] = [];
    for (const plans of groups) {
      hashes.push(this.write(kind, plans));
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

  private reuse(key: string, { hash, files }: KeptFiles, sources?: Source[]): string {
    this.memory.files.set(key, { hash, sources, files });
    for (const file of files) this.add(file);
    return hash;
  }

  private send(): void {
    const keptFiles = this.waiting.map(({ kept }) => kept);
    const plain = this.waiting.map(({ plain }) => plain);
    const adding = this.pool.offload('compress', plain).then((files) => {
      files.forEach((file, i) => {
        keptFiles[i].files.push(file);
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
