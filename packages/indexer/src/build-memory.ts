/**
 * What one build leaves for the next, so that under a dev server an edit repeats only the work that it touches.
 * Each stage checks that its input is the same before it reuses anything, so the bytes are a first build's.
 */
import type { Analyzer } from '../../client/src/face/text.js';
import type { KeptGroups } from './invert/changes.js';
import type { KeptAliases } from './merge/aliased.js';
import type { Merged } from './merge/merge.js';
import { loadAnalyzer } from './merge/stemming.js';
import type { Selection } from './survey/select.js';
import type { IndexerOptions } from './types.js';
import type { Cell, NamedColumn } from './write/columns.js';
import type { DigestMemory } from './write/digests.js';
import type { Abridged } from './write/places.js';
import type { Sharding } from './write/shards.js';
import type { KeptFiles } from './write/sink.js';
import type { SpellingDictionary } from './write/spellings.js';

/** Characters in the largest site that is remembered: some 25,000 pages. A larger one needs the memory to build. */
const MOST_KEPT = 64_000_000;

export interface LanguageMemory {
  /** Whether a next build will see this. If not, a stage should let go of what it has written. */
  isKept: boolean;
  analyzer: Analyzer;
  /** The last build's results, stage by stage. */
  indexed?: KeptGroups;
  columns?: { cells: Cell[][]; columns: NamedColumn[] };
  merged?: Merged;
  aliases?: KeptAliases;
  sharding?: Sharding;
  digests?: DigestMemory;
  dictionary?: SpellingDictionary;
  /** By the postings that they were made of. */
  abridged: WeakMap<Uint8Array, Abridged>;
  /** By kind and labels. */
  files: Map<string, KeptFiles>;
}

export class BuildMemory {
  private kept = new Map<string, LanguageMemory>();

  constructor(private readonly options: IndexerOptions) {}

  /** Runs a build with a memory for each language. One that fails may leave them half changed, so none is kept. */
  async use<T>(
    languages: Selection['languages'],
    build: (memories: LanguageMemory[]) => Promise<T>,
  ): Promise<T> {
    const size = languages.flatMap(([, pages]) => pages).reduce((sum, page) => sum + page.size, 0);
    const isKept = !this.options.buildOnce && size <= MOST_KEPT;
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
      analyzer: await loadAnalyzer(language, this.options),
      abridged: new WeakMap(),
      files: new Map(),
    };
  }
}
