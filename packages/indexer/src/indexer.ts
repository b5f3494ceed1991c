import * as v from 'valibot';
import { MANIFEST_FILE } from '../../client/src/format/manifest.js';
import { indexLanguage } from '../../client/src/text/language.js';
import { type BuildJob, buildBundle } from './build-bundle.js';
import { openOutput } from './commit/index.js';
import { BuildError } from './common/errors.js';
import { runtimeFiles, stemmerFile } from './common/package-files.js';
import { BatchCache } from './invert/batch-cache.js';
import { stemmerOf } from './merge/stemming.js';
import { checkOptions } from './options/check.js';
import type { Options } from './options/options.js';
import { Collection } from './sources/collect/collection.js';
import { packPage } from './sources/collect/read.js';
import { Sources } from './sources/collect/sources.js';
import { safeUrl } from './sources/files/url.js';
import { checkSelectors } from './sources/html/index.js';
import { selectPages } from './survey/select.js';
import { Pool } from './threads/pool.js';
import type { Indexer, IndexerOptions, Report } from './types.js';
import { boostsOf, settingsOf } from './write/settings.js';

/** The manifest, and the list of our files that a written bundle has. */
const FIXED_FILES = 2;

export function createIndexer(given: IndexerOptions = {}): Indexer {
  const options = checkOptions<IndexerOptions>(given, 'options', { onProgress: v.optional(v.function()) });
  checkSelectors(options);
  if (options.language && !indexLanguage(options.language)) {
    throw new BuildError({
      file: 'options',
      cause: `"language": "${options.language}" is not a tag such as "en" or "pt-BR"`,
    });
  }
  const pool = new Pool(options.threads);
  const cache = new BatchCache(pool);
  const collection = new Collection(options, pool);
  const sources = new Sources(collection, options);
  const boosts = new Map(boostsOf(options.fields));
  const noteBoosts = (fields: Options['fields']) => {
    for (const [name, boost] of boostsOf(fields)) boosts.set(name, boost);
  };

  /** Calls take turns, so that a dev server may build while pages are still coming in. */
  let last: Promise<unknown> = Promise.resolve();
  function inTurn<T>(step: () => Promise<T>): Promise<T> {
    const result = last.then(step);
    last = result.catch(() => {});
    return result;
  }
  const readIfFull = async () => {
    if (collection.isFull) await inTurn(() => collection.readAll());
  };

  async function prepare() {
    await collection.readAll();
    return selectPages([...collection.entries.values()], [...collection.warnings.keys()], options);
  }

  async function build(selection: BuildJob['selection'], out: string | undefined, add: BuildJob['add']) {
    const stemmers = selection.languages.map(([language]) => stemmerOf(language, options));
    const runtime = new Map([
      ...runtimeFiles(),
      ...stemmers.filter((name) => name && name !== 'en').map(stemmerFile),
    ]);
    const settings = settingsOf(options, boosts, out, [...sources.sites]);
    const otherFiles = runtime.size + FIXED_FILES;
    const built = await buildBundle({
      selection,
      settings,
      options,
      spool: collection.spool,
      pool,
      cache,
      otherFiles,
      add,
    });
    const fixed = [...runtime.values(), built.manifest];
    const report: Report = {
      pages: selection.languages.reduce((sum, [, pages]) => sum + pages.length, 0),
      languages: Object.fromEntries(selection.languages.map(([language, pages]) => [language, pages.length])),
      skipped: selection.skipped,
      warnings: [...[...collection.warnings.values()].flat(), ...selection.warnings, ...built.warnings],
      files: built.files + fixed.length,
      bytes: fixed.reduce((sum, { length }) => sum + length, built.bytes),
    };
    return { build: built.build, manifest: built.manifest, runtime, report };
  }

  return {
    addSite: (dir, details) =>
      inTurn(async () => {
        await sources.addSite(dir, (url) => {
          const found = details?.(url);
          if (found) noteBoosts(found.fields);
          return found;
        });
        await collection.readAll();
      }),
    async addHtml(page) {
      sources.addHtml(page);
      noteBoosts(page.fields);
      await readIfFull();
    },
    addMarkdown: (source) =>
      inTurn(async () => {
        await sources.addMarkdown(source);
        if (typeof source === 'string' || collection.isFull) await collection.readAll();
      }),
    addRecords: (source, own) =>
      inTurn(() => {
        const { fields } = checkOptions(own, 'addRecords');
        noteBoosts(fields);
        return sources.addRecords(source, fields);
      }),
    addPage(page, file) {
      collection.set(file, { file }, { packed: packPage(page), problems: [], warnings: [] });
    },
    remove(url) {
      const normal = safeUrl(url);
      if (normal) collection.remove(normal);
    },
    write: (dir) =>
      inTurn(async () => {
        const selection = await prepare();
        const output = await openOutput(dir);
        try {
          const { report, ...commit } = await build(selection, dir, output.add);
          await output.commit(commit);
          return report;
        } finally {
          await output.abort();
        }
      }),
    build: () =>
      inTurn(async () => {
        const data = new Map<string, Uint8Array>();
        const built = await build(await prepare(), options.out, (name, bytes) => data.set(name, bytes));
        const names = [...data.keys()].sort();
        const files = new Map([
          ...built.runtime,
          [MANIFEST_FILE, built.manifest],
          ...names.map((name) => [`${built.build}/${name}`, data.get(name) as Uint8Array] as const),
        ]);
        return { files, report: built.report };
      }),
    close: () =>
      inTurn(async () => {
        collection.close();
        await pool.close();
      }),
  };
}
