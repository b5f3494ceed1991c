/** Writes everything of one language's index but its text. */
import { encodeColumn } from '../../../client/src/format/column.js';
import { type FileKind, fileName, type IndexManifest } from '../../../client/src/format/manifest.js';
import { encodePages, type TextFile } from '../../../client/src/format/pages.js';
import { encodeBoundaries } from '../../../client/src/format/ranges.js';
import { encodeShard } from '../../../client/src/format/shard.js';
import { encodeTitles } from '../../../client/src/format/text.js';
import type { PageSummary } from '../invert/batch.js';
import { withAliases } from '../merge/aliases.js';
import type { KeyedTerm, Merger } from '../merge/merge.js';
import { stemmerOf } from '../merge/stemming.js';
import type { Options } from '../options/options.js';
import { collectColumns } from './columns.js';
import { createDigester, planDigests } from './digests.js';
import { movePlaces } from './places.js';
import { cutShards, fillShards, sizeOf, sortTerms } from './shards.js';
import type { Sink } from './sink.js';
import { spellingTask } from './spellings.js';

/** Before compression. Smaller shards save bytes for each word, and cost them in the manifest. */
const SHARD_SIZE = 6000;
/** The parts of a language's files that each kind may take. Shards and digests get the rest. */
const PLACES_SHARE = 0.09;
const SPELLING_SHARE = 0.2;

/** The page table, the titles, a shard, a spelling file and a places file. */
export const LEAST_FILES = 5;

export interface LanguageParts {
  language: string;
  merger: Merger;
  pages: PageSummary[];
  textFiles: TextFile[];
}

/** Cuts the smallest shards, from `least` bytes up, that come to at most `quota` files with their digests. */
function fitShards(terms: KeyedTerm[], least: number, quota: number) {
  for (let size = least; ; size *= 1.2) {
    const boundaries = cutShards(terms, size);
    const digests = planDigests(boundaries);
    if (!boundaries.length || boundaries.length + 1 + digests.size <= quota) return { boundaries, digests };
  }
}

export async function writeLanguage(
  { language, merger, pages, textFiles }: LanguageParts,
  quota: number,
  options: Options,
  sink: Sink,
): Promise<IndexManifest> {
  let left = quota;
  const write = (kind: FileKind, id: number | string, value: unknown) => {
    left--;
    sink.write(fileName(language, kind, id), value);
  };
  const share = (part: number) => Math.max(1, Math.floor(left * part));

  write('pages', '', encodePages(pages, textFiles));
  write(
    'titles',
    '',
    encodeTitles({ urls: pages.map(({ url }) => url), titles: pages.map(({ title }) => title) }),
  );
  const columns = collectColumns(pages.map(({ cells }) => cells));
  for (const [id, { column }] of columns.entries()) write('column', id, encodeColumn(column));

  const { terms: merged, fields } = merger.finish();
  const keyed = await withAliases(merged, language, merger.analyzer, options);
  const task = spellingTask(keyed, language, share(SPELLING_SHARE));
  const spelling = sink.pool.offload('spell', task);
  left -= task.quota;
  const terms = sortTerms(keyed);
  for (const [id, moved] of movePlaces(terms, share(PLACES_SHARE)).entries())
    write('places', id, encodeShard(moved));

  const total = terms.reduce((sum, term) => sum + sizeOf(term), 0);
  const { boundaries, digests } = fitShards(
    terms,
    Math.max(options.shardSize ?? SHARD_SIZE, total / share(2)),
    left,
  );
  const shards = fillShards(terms, boundaries);
  for (const [id, shard] of shards.entries()) write('terms', id, encodeShard(shard));
  const digest = createDigester(shards, boundaries, fields, pages.length);
  for (const [id, prefixes] of digests) write('prefix', id, prefixes.map(digest));

  const spellings = await spelling;
  spellings.files.forEach(sink.add);
  await sink.drain();

  return {
    language,
    stemmer: stemmerOf(language, options),
    pages: pages.length,
    length: pages.reduce((sum, { length }) => sum + length, 0),
    fields,
    shards: encodeBoundaries(boundaries),
    spellings: encodeBoundaries(spellings.boundaries),
    ...(spellings.isLate && { lateSpellings: true }),
    columns: columns.map(({ name, kind }) => [name, kind]),
  };
}
