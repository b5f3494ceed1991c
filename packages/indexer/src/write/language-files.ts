/** Writes everything of one language's index but its text. */
import {
  columnLabel,
  encodeColumn,
  encodePages,
  encodeTitles,
  type FileKind,
  type StoredIndex,
} from '../../../client/src/face/format.js';
import type { LanguageMemory } from '../build-memory.js';
import { isSameValue } from '../common/same-values.js';
import type { PageSummary } from '../invert/batch.js';
import type { IndexedLanguage } from '../invert/index-pages.js';
import type { LanguagePlan } from '../invert/plan-groups.js';
import { withAliases } from '../merge/aliased.js';
import { stemmerOf } from '../merge/stemming.js';
import type { Options } from '../options/options.js';
import type { Pool } from '../threads/pool.js';
import { collectColumns, type NamedColumn } from './columns.js';
import { type DataFile, joinHashes } from './data-file.js';
import { type FilePlan, Sink } from './sink.js';
import { writeTerms } from './term-files.js';

/** The page table, the titles, a shard, a spelling file and a places file. */
export const LEAST_FILES = 5;

export interface LanguageParts extends IndexedLanguage {
  language: string;
  host?: string;
  plan: LanguagePlan;
  /** In URL order. */
  pages: PageSummary[];
  memory: LanguageMemory;
}

export interface WritingJob {
  options: Options;
  pool: Pool;
  add(file: DataFile): void;
}

/** The same objects as in the last build, while no page's cells change. */
function columnsOf({ pages, memory }: LanguageParts): NamedColumn[] {
  const cells = pages.map((page) => page.cells);
  const last = memory.columns;
  const columns = last && isSameValue(last.cells, cells) ? last.columns : collectColumns(cells);
  if (memory.isKept) memory.columns = { cells, columns };
  return columns;
}

function writePageFiles(parts: LanguageParts, sink: Sink) {
  const { plan, groups, pages } = parts;
  const texts = groups.map(({ text }) => text);
  const text = {
    width: plan.width,
    starts: texts.flatMap(({ starts }) => starts),
    hashes: joinHashes(texts.map(({ hash }) => hash)),
  };
  const titles = { urls: pages.map(({ url }) => url), titles: pages.map(({ title }) => title) };
  const write = (kind: FileKind, file: FilePlan) => sink.write(kind, [file]);
  const columns = columnsOf(parts);
  return {
    columns: columns.map(({ name, kind }): StoredIndex['columns'][0] => [name, kind]),
    hashes: {
      pages: [write('pages', { label: 0, make: () => encodePages(pages, plan.ids, text) })],
      titles: [write('titles', { label: 0, make: () => encodeTitles(titles) })],
      column: columns.map((each) =>
        write('column', {
          label: columnLabel(each.name, each.kind),
          make: () => encodeColumn(each.column),
          sources: [each],
        }),
      ),
    },
  };
}

/** Writes at most `quota` files, or the least that the language needs. */
export async function writeLanguage(
  parts: LanguageParts,
  quota: number,
  job: WritingJob,
): Promise<StoredIndex> {
  const { language, host, plan, pages, memory } = parts;
  const { options, pool } = job;
  const sink = new Sink(language, memory, pool, job.add);
  const pageFiles = writePageFiles(parts, sink);

  const { terms, fields, uses, edit } = parts.merge();
  if (memory.isKept) memory.merged = { terms, fields, uses };
  const termFiles = await writeTerms({
    ...(await withAliases({ terms, edit }, language, memory, options)),
    fields,
    idLimit: plan.limit,
    quota: quota - Object.values(pageFiles.hashes).flat().length,
    shardSize: options.shardSize,
    memory,
    pool,
    sink,
  });
  await sink.drain();

  const hashes = Object.entries({ ...pageFiles.hashes, ...termFiles.hashes });
  return {
    language,
    ...(host && { host }),
    stemmer: stemmerOf(language, options),
    pages: pages.length,
    length: pages.reduce((sum, { length }) => sum + length, 0),
    fields,
    ...pageFiles,
    ...termFiles,
    hashes: Object.fromEntries(
      hashes.map(([kind, list]) => [kind, joinHashes(list)]),
    ) as StoredIndex['hashes'],
  };
}
