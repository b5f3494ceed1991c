/**
 * What one build leaves for the next, so that under a dev server an edit repeats only the work that it touches.
 * Each stage checks that its input is the same before it reuses anything, so the bytes are a first build's.
 */
import { deserialize, serialize } from 'node:v8';
import type { KeptBatch } from './invert/index-pages.js';
import { Merger, type Store } from './merge/merge.js';
import { loadAnalyzer } from './merge/stemming.js';
import type { Options } from './options/options.js';
import type { Spool } from './sources/collect/spool.js';
import type { Selection } from './survey/select.js';
import type { Sums } from './write/digests.js';
import type { Abridged } from './write/places.js';
import type { KeptFile } from './write/sink.js';
import { SpellingDictionary } from './write/spellings.js';

/** Characters in the largest site that is remembered: some 25,000 pages. A larger one needs the memory to build. */
const MOST_KEPT = 64_000_000;

export interface LanguageMemory {
  /** Whether a next build will see this. If not, a stage should let go of what it has written. */
  isKept: boolean;
  /** By the number of their first group. */
  batches: Map<number, KeptBatch>;
  merger: Merger;
  dictionary: SpellingDictionary;
  /** By the postings that they were made of. */
  abridged: WeakMap<Uint8Array, Abridged>;
  /** By prefix. */
  sums: Map<string, Sums>;
  /** By kind and label. */
  files: Map<string, KeptFile>;
}

const inMemory: Store = (postings) => () => postings;

/** All fetches share a buffer, since one for each would be freed too late to keep memory down. */
function onDisk(spool: Spool): Store {
  let buffer = new Uint8Array(0);
  return (postings) => {
    const place = spool.putOnDisk(serialize(postings));
    const { length } = place;
    return () => {
      if (buffer.length < length) buffer = new Uint8Array(2 * length);
      return deserialize(spool.get(place, buffer.subarray(0, length)));
    };
  };
}

export class BuildMemory {
  private kept = new Map<string, LanguageMemory>();

  constructor(
    private readonly options: Options,
    private readonly spool: Spool,
  ) {}

  /** Runs a build with a memory for each language. One that fails may leave them half changed, so none is kept. */
  async use<T>(
    languages: Selection['languages'],
    build: (memories: LanguageMemory[]) => Promise<T>,
  ): Promise<T> {
    const size = languages.flatMap(([, pages]) => pages).reduce((sum, page) => sum + page.size, 0);
    const isKept = size <= MOST_KEPT;
    const last = this.kept;
    this.forget();
    const keys = languages.map(([language, , host]) => `${language} ${host}`);
    const memories = await Promise.all(
      languages.map(([language], i) => (isKept && last.get(keys[i])) || this.create(language, isKept)),
    );
    const result = await build(memories);
    if (isKept) this.kept = new Map(keys.map((key, i) => [key, memories[i]]));
    return result;
  }

  forget(): void {
    this.kept = new Map();
  }

  private async create(language: string, isKept: boolean): Promise<LanguageMemory> {
    return {
      isKept,
      batches: new Map(),
      merger: new Merger(await loadAnalyzer(language, this.options), isKept ? inMemory : onDisk(this.spool)),
      dictionary: new SpellingDictionary(),
      abridged: new WeakMap(),
      sums: new Map(),
      files: new Map(),
    };
  }
}
