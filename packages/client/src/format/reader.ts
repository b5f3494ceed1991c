/**
 * All that differs from one format to the next. The search reads every bundle through a `FormatReader`,
 * and so never asks which format it has. The current one is in `current.ts`, and the first in `format-1/`.
 */
import type { Analyzer, Stem } from '../text/analyzer.js';
import type { FileKind, IndexManifest, Manifest } from './manifest.js';
import type { FileId } from './names.js';
import type { PageTable } from './pages.js';
import type { Slice } from './text.js';

/** Reads the files of one language of one build. A `stored` value is a file's payload, unpacked. */
export interface IndexReader {
  info: IndexManifest;
  /** A file's path inside the bundle's folder. */
  path(kind: FileKind, id: FileId): string;
  createAnalyzer(language: string, stem?: Stem): Analyzer;
  decodePages(stored: unknown): PageTable;
  decodeText(stored: unknown, table: PageTable): Slice[];
}

/** Takes the payload of a manifest file. */
export type FormatReader = (stored: unknown) => { manifest: Manifest; indexes: IndexReader[] };
