/** Builds a bundle's data from the selected pages. */
import { createHash } from 'node:crypto';
import { type IndexManifest, MANIFEST_FILE, type Manifest } from '../../client/src/format/manifest.js';
import { BuildError, type Problem } from './common/errors.js';
import type { IndexedBatch } from './invert/batch.js';
import type { BatchCache } from './invert/batch-cache.js';
import { STRIDE } from './invert/blocks.js';
import { defaultMaxFiles, planBatches } from './invert/plan-batches.js';
import { Merger } from './merge/merge.js';
import { loadAnalyzer } from './merge/stemming.js';
import type { Spool } from './sources/collect/spool.js';
import type { Selection } from './survey/select.js';
import type { Pool } from './threads/pool.js';
import type { IndexerOptions } from './types.js';
import { type DataFile, encodeFile, fingerprintOf } from './write/data-file.js';
import { LEAST_FILES, writeLanguage } from './write/language-files.js';
import { applyPageBoosts, type Settings } from './write/settings.js';
import { Sink } from './write/sink.js';

/** The part of a bundle's files that text may take. */
const TEXT_SHARE = 0.77;

export interface BuildJob {
  selection: Selection;
  settings: Settings;
  options: IndexerOptions;
  spool: Spool;
  pool: Pool;
  cache: BatchCache;
  /** The bundle's files that are not data. */
  otherFiles: number;
  add(name: string, bytes: Uint8Array): void;
}

export interface Built {
  build: string;
  manifest: Uint8Array;
  /** Of the data files. */
  files: number;
  bytes: number;
  warnings: Problem[];
}

/** Indexes every page, writing the text files as they come. */
async function indexPages(job: BuildJob, textFiles: number, add: (file: DataFile) => void) {
  const { selection, options, spool, cache } = job;
  const { languages, profile } = selection;
  const { transformText, onProgress } = options;
  const batches = planBatches(languages, textFiles);
  const analyzers = await Promise.all(languages.map(([language]) => loadAnalyzer(language, options)));
  const parts = languages.map(([language], i) => ({
    language,
    merger: new Merger(analyzers[i]),
    batches: [] as Pick<IndexedBatch, 'pages' | 'textFiles' | 'warnings'>[],
  }));
  const total = languages.reduce((sum, [, pages]) => sum + pages.length, 0);
  let done = 0;
  await cache.index(
    batches.length,
    (task) => {
      const { index, firstPage, firstFile, quota, pages } = batches[task];
      const loaded = pages.map(({ file, url, spooled, isDraft, patch, standing }) => ({
        file,
        url,
        bytes: spooled && spool.get(spooled),
        isDraft,
        patch,
        standing,
      }));
      return {
        language: languages[index][0],
        firstPage,
        firstFile,
        quota,
        pages: loaded,
        profile,
        transformText,
      };
    },
    ({ inverted, fields, files, ...rest }, task) => {
      const { index, number } = batches[task];
      parts[index].merger.add(number, inverted, fields);
      parts[index].batches[number] = rest;
      files.forEach(add);
      done += rest.pages.length;
      onProgress?.({ step: 'indexing', done, total });
    },
    !!transformText,
  );
  return parts.map(({ language, merger, batches: own }) => ({
    language,
    merger,
    pages: own.flatMap(({ pages }) => pages),
    textFiles: own.flatMap((batch) => batch.textFiles),
    warnings: own.flatMap(({ warnings }) => warnings),
  }));
}

export async function buildBundle(job: BuildJob): Promise<Built> {
  const { options, selection } = job;
  const { maxFiles = defaultMaxFiles(selection.languages), onProgress } = options;
  const hashes: string[] = [];
  let bytes = 0;
  const add = ([name, content]: DataFile) => {
    job.add(name, content);
    hashes.push(`${name} ${fingerprintOf(content)}`);
    bytes += content.length;
  };
  const spareFiles = (languages: number) =>
    maxFiles - job.otherFiles - hashes.length - languages * LEAST_FILES;

  const parts = await indexPages(job, Math.floor(spareFiles(selection.languages.length) * TEXT_SHARE), add);
  const unmatched = await applyPageBoosts(
    parts.flatMap(({ pages }) => pages),
    options,
  );
  const indexes: IndexManifest[] = [];
  const sizes = selection.languages.map(([, pages]) => pages.reduce((sum, { size }) => sum + size, 1));
  for (const [i, part] of parts.entries()) {
    onProgress?.({ step: 'writing', done: i, total: parts.length });
    const share = sizes[i] / sizes.slice(i).reduce((a, b) => a + b);
    const quota = LEAST_FILES + Math.floor(Math.max(0, spareFiles(parts.length - i)) * share);
    indexes.push(await writeLanguage(part, quota, options, new Sink(job.pool, add)));
  }
  if (spareFiles(0) < 0) {
    const cause = `"maxFiles": this site's languages, filters and scripts need about ${maxFiles - spareFiles(0)} files`;
    throw new BuildError({ file: 'options', cause });
  }
  onProgress?.({ step: 'writing', done: parts.length, total: parts.length });

  const content = { ...job.settings, stride: STRIDE, indexes };
  const build = createHash('sha256')
    .update(JSON.stringify(content))
    .update(hashes.sort().join('\n'))
    .digest('hex')
    .slice(0, 10);
  const [, manifest] = encodeFile(MANIFEST_FILE, { build, ...content } satisfies Manifest);
  const names = new Set(indexes.flatMap(({ fields }) => fields.map(([name]) => name)));
  const unused = Object.keys(options.boosts ?? {})
    .filter((name) => !names.has(name))
    .map((name) => ({
      file: 'options',
      cause: `"boosts": no page has a field "${name}". The fields are: ${[...names].join(', ')}`,
    }));
  return {
    build,
    manifest,
    files: hashes.length,
    bytes,
    warnings: [...unused, ...unmatched, ...parts.flatMap(({ warnings }) => warnings)],
  };
}
