import { type Column, decodeColumn } from '../../format/column.js';
import { type Digest, digestId } from '../../format/digest.js';
import type { FileKind, IndexManifest } from '../../format/manifest.js';
import type { FileId } from '../../format/names.js';
import type { PageTable } from '../../format/pages.js';
import { PostingReader } from '../../format/postings.js';
import { decodeBoundaries } from '../../format/ranges.js';
import type { IndexReader } from '../../format/reader.js';
import { decodeShard, type StoredShard, type Term } from '../../format/shard.js';
import { decodeSpellings, type Spelling } from '../../format/spelling.js';
import { decodeTitles, type Slice, type Titles } from '../../format/text.js';
import type { Analyzer, Stem } from '../../text/analyzer.js';
import { porter2 } from '../../text/stemmers/porter2.js';

export interface Entry extends Term {
  spelling: string;
  key: string;
}

/** The data files of one build, by their paths inside the bundle's folder. */
export interface BuildFiles {
  load<Stored, T>(path: string, decode: (stored: Stored) => T): Promise<T>;
}

/** The files of one language of one build. */
export class LanguageIndex {
  readonly info: IndexManifest;
  readonly shards: string[];
  readonly spellings: string[];
  /** Set by `loadAnalyzer`. */
  analyzer!: Analyzer;
  /** Set by `loadTable`. */
  table!: PageTable;

  constructor(
    private readonly reader: IndexReader,
    private readonly files: BuildFiles,
    private readonly loadStemmer: (language: string) => Promise<Stem>,
  ) {
    const { info } = reader;
    this.info = info;
    this.shards = decodeBoundaries(info.shards);
    this.spellings = decodeBoundaries(info.spellings);
  }

  async loadAnalyzer(): Promise<void> {
    const { language, stemmer } = this.info;
    this.analyzer ??= this.reader.createAnalyzer(
      language,
      stemmer === 'en' ? porter2 : stemmer ? await this.loadStemmer(stemmer) : undefined,
    );
  }

  async loadTable(): Promise<void> {
    this.table ??= await this.load('pages', 0, this.reader.decodePages);
  }

  /**
   * A cursor over a term's postings. A page's postings come together, but the pages in no set order.
   * Their numbers mean nothing until the table is loaded.
   */
  readPostings(postings: Uint8Array, moved?: Uint8Array): PostingReader {
    return new PostingReader(postings, moved, this.table?.numbers);
  }

  private readonly readEntries = (stored: StoredShard): Entry[] => {
    const { spelling, key } = this.analyzer;
    const entries = decodeShard(stored) as Entry[];
    for (const entry of entries) {
      entry.spelling = spelling(entry.text);
      entry.key = key(entry.text);
    }
    return entries;
  };

  shard(id: number): Promise<Entry[]> {
    return this.load('terms', id, this.readEntries);
  }

  /** `shards` are those that hold the prefix. */
  async digest(prefix: string, shards: number[]): Promise<Digest<Entry[]> | undefined> {
    const digests = await this.load('prefix', digestId(shards), (stored: Digest[]) =>
      stored.map(
        (digest) => [...digest.slice(0, 4), digest[4] && this.readEntries(digest[4])] as Digest<Entry[]>,
      ),
    );
    return digests.find(([each]) => each === prefix);
  }

  /** The positions that a very common term's brief postings lack. */
  async movedPositions({ form, text, level, places }: Term): Promise<Uint8Array | undefined> {
    const terms = places ? await this.load('places', places - 1, decodeShard) : [];
    return terms.find((term) => term.form === form && term.text === text && term.level === level)?.postings;
  }

  spelling(id: number): Promise<Spelling[]> {
    return this.load('spelling', id, decodeSpellings);
  }

  text(id: FileId): Promise<Slice[]> {
    return this.load('text', id, (stored) => this.reader.decodeText(stored, this.table));
  }

  titles(): Promise<Titles> {
    return this.load('titles', 0, decodeTitles);
  }

  /** The first column of that name among `kinds`, in their order, or none. */
  async column(name: string, kinds: string[]): Promise<Column | undefined> {
    const id = kinds
      .map((wanted) => this.info.columns.findIndex(([each, kind]) => each === name && kind === wanted))
      .find((at) => at >= 0);
    return id === undefined ? undefined : this.load('column', id, decodeColumn);
  }

  private load<Stored, T>(kind: FileKind, id: FileId, decode: (stored: Stored) => T): Promise<T> {
    return this.files.load(this.reader.path(kind, id), decode);
  }
}
