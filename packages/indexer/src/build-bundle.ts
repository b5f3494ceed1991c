/** Builds a bundle from the selected pages: plans their groups, indexes those, then merges and writes each language. */
import type { StoredIndex } from '../../client/src/face/format.js';
import type { LanguageMemory } from './build-memory.js';
import { compareText } from './common/compare.js';
import { BuildError, type Problem } from './common/errors.js';
import type { IndexedGroup } from './invert/batch.js';
import { STRIDE } from './invert/blocks.js';
import { indexPages } from './invert/index-pages.js';
import { forgetLexicon } from './invert/lexicon.js';
import { defaultMaxFiles, planGroups } from './invert/plan-groups.js';
import { pagesIn } from './invert/run-batches.js';
import type { Spool } from './sources/collect/spool.js';
import type { Selection } from './survey/select.js';
import type { Pool } from './threads/pool.js';
import type { IndexerOptions } from './types.js';
import type { DataFile } from './write/data-file.js';
import { fixedFiles, MANIFEST_FILES } from './write/fixed-files.js';
import { type LanguageParts, LEAST_FILES, writeLanguage } from './write/language-files.js';
import { applyPageBoosts, type Settings } from './write/settings.js';

/** The part of a bundle's files that text may take. */
const TEXT_SHARE = 0.77;
/** A written bundle also has the list of our files. */
const LEDGER_FILES = 1;

export interface BuildJob {
  selection: Selection;
  settings: Settings;
  options: IndexerOptions;
  spool: Spool;
  pool: Pool;
  /** One for each of the selection's languages. */
  memories: LanguageMemory[];
  /** By path inside the bundle's folder. */
  scripts: Map<string, Uint8Array>;
  /** Takes each data file as soon as it is made. */
  add(path: string, bytes: Uint8Array): void;
}

export interface Built {
  /** The scripts and the manifest's files, in the order in which they should replace the last build's. */
  fixed: Map<string, Uint8Array>;
  /** Of the whole bundle. */
  files: number;
  bytes: number;
  warnings: Problem[];
}

function inUrlOrder(groups: IndexedGroup[], ids: number[]): LanguageParts['pages'] {
  const byId = new Map(pagesIn(groups).map((page) => [page.id, page]));
  return ids.map((id) => byId.get(id) as LanguageParts['pages'][0]);
}

function unusedBoosts(indexes: StoredIndex[], { boosts = {} }: IndexerOptions): Problem[] {
  const names = new Set(indexes.flatMap(({ fields }) => fields.map(([name]) => name)));
  return Object.keys(boosts)
    .filter((name) => !names.has(name))
    .map((name) => ({
      file: 'options',
      cause: `"boosts": no page has a field "${name}". The fields are: ${[...names].join(', ')}`,
    }));
}

export async function buildBundle(job: BuildJob): Promise<Built> {
  const { options, memories, scripts, spool, pool } = job;
  const { languages, profile } = job.selection;
  const { maxFiles = defaultMaxFiles(languages), onProgress } = options;
  const sizes = new Map<string, number>();
  const add = ([path, bytes]: DataFile) => {
    // Two indexes in one language may make the very same file.
    if (!sizes.has(path)) job.add(path, bytes);
    sizes.set(path, bytes.length);
  };
  /** The files that are left, less the least that so many languages need. */
  const spareFiles = (count: number) =>
    maxFiles - scripts.size - MANIFEST_FILES - LEDGER_FILES - sizes.size - count * LEAST_FILES;

  const plans = planGroups(languages, Math.floor(spareFiles(languages.length) * TEXT_SHARE));
  const planned = languages.map(([language], i) => ({
    language,
    groups: plans[i].groups,
    memory: memories[i],
  }));
  const indexed = await indexPages({ languages: planned, profile, options, spool, pool, add });
  // Writing takes much memory, and by then no thread needs its lexicon.
  if (!memories[0].isKept) {
    forgetLexicon();
    await pool.renew();
  }
  const parts = languages.map(([language, , host], i) => ({
    language,
    host,
    plan: plans[i],
    ...indexed[i],
    // Page boosts change the pages, and the next build may use their groups again.
    pages: inUrlOrder(indexed[i].groups, plans[i].ids).map((page) =>
      options.pageBoosts ? { ...page } : page,
    ),
    memory: memories[i],
  }));
  const unmatched = await applyPageBoosts(
    parts.flatMap(({ pages }) => pages),
    options,
  );

  const indexes: StoredIndex[] = [];
  const weights = languages.map(([, pages]) => pages.reduce((sum, { size }) => sum + size, 1));
  for (const [i, part] of parts.entries()) {
    onProgress?.({ step: 'writing', done: i, total: parts.length });
    const share = weights[i] / weights.slice(i).reduce((a, b) => a + b);
    const quota = LEAST_FILES + Math.floor(Math.max(0, spareFiles(parts.length - i)) * share);
    indexes.push(await writeLanguage(part, quota, { options, pool, add }));
  }
  if (spareFiles(0) < 0) {
    const cause = `"maxFiles": this site's languages, filters and scripts need about ${maxFiles - spareFiles(0)} files`;
    throw new BuildError({ file: 'options', cause });
  }
  onProgress?.({ step: 'writing', done: parts.length, total: parts.length });

  const fixed = fixedFiles({ ...job.settings, stride: STRIDE, indexes }, scripts);
  for (const [path, { length }] of fixed) sizes.set(path, length);
  const pageWarnings = parts.flatMap(({ pages }) => pages.flatMap(({ warning }) => warning ?? []));
  return {
    fixed,
    files: sizes.size,
    bytes: [...sizes.values()].reduce((a, b) => a + b),
    warnings: [
      ...unusedBoosts(indexes, options),
      ...unmatched,
      ...pageWarnings.sort((a, b) => compareText(a.file, b.file)),
    ],
  };
}
