import * as v from 'valibot';
import { indexLanguage } from '../../client/src/face/text.js';
import { type BuildJob, buildBundle } from './build-bundle.js';
import { BuildMemory } from './build-memory.js';
import { openOutput } from './commit/index.js';
import { compareText } from './common/compare.js';
import { BuildError } from './common/errors.js';
import { answerRequest, inspectPage } from './inspect/inspect.js';
import { checkOptions } from './options/check.js';
import type { Options } from './options/options.js';
import { Collection } from './sources/collect/collection.js';
import { packPage } from './sources/collect/read.js';
import { Sources } from './sources/collect/sources.js';
import { safeUrl } from './sources/files/url.js';
import { checkSelectors } from './sources/html/index.js';
import { SurveyMemory } from './survey/memory.js';
import { selectPages } from './survey/select.js';
import { Pool } from './threads/pool.js';
import type { Indexer, IndexerOptions, Report } from './types.js';
import { scriptsFor } from './write/scripts.js';
import { boostsOf, settingsOf } from './write/settings.js';

export function createIndexer(given: IndexerOptions = {}): Indexer {
  const options = checkOptions<IndexerOptions>(given, 'options', {
    onProgress: v.optional(v.function()),
    buildOnce: v.optional(v.boolean()),
  });
  checkSelectors(options);
  if (options.language && !indexLanguage(options.language)) {
    throw new BuildError({
      file: 'options',
      cause: `"language": "${options.language}" is not a tag such as "en" or "pt-BR"`,
    });
  }
  const pool = new Pool(options.threads);
  const surveyMemory = new SurveyMemory(!options.buildOnce);
  /** The data files that `write` last put in each folder. */
  const written = new Map<string, Set<string>>();
  const collection = new Collection(options, pool);
  const memory = new BuildMemory(options);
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

  let isUsedUp = false;

  async function prepare() {
    if (isUsedUp) {
      throw new BuildError({ file: 'options', cause: '"buildOnce": this indexer has had its one build' });
    }
    await collection.readAll();
    return selectPages(
      [...collection.entries.values()],
      [...collection.warnings.keys()],
      options,
      surveyMemory,
    );
  }

  async function build(selection: BuildJob['selection'], out: string | undefined, add: BuildJob['add']) {
    const scripts = scriptsFor(selection.languages, options);
    const settings = settingsOf(options, boosts, out, [...sources.sites]);
    const { spool } = collection;
    if (options.buildOnce) {
      // The selection has all that is still needed of each page.
      collection.entries.clear();
      isUsedUp = true;
    }
    const { fixed, files, bytes, warnings } = await memory.use(selection.languages, (memories) =>
      buildBundle({ selection, settings, options, spool, pool, memories, scripts, add }),
    );
    const languages: Report['languages'] = {};
    for (const [language, { length }, host = language] of selection.languages) {
      languages[host] = (languages[host] ?? 0) + length;
    }
    const report: Report = {
      pages: selection.languages.reduce((sum, [, pages]) => sum + pages.length, 0),
      languages,
      skipped: selection.skipped,
      warnings: [...[...collection.warnings.values()].flat(), ...selection.warnings, ...warnings],
      files,
      bytes,
    };
    return { fixed, report };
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
    inspect: (page, leftOut) => inTurn(() => inspectPage(page, { collection, options, prepare }, leftOut)),
    remove(url) {
      const normal = safeUrl(url);
      if (normal) collection.remove(normal);
    },
    write: (dir) =>
      inTurn(async () => {
        await answerRequest({ collection, options, prepare });
        const selection = await prepare();
        const output = await openOutput(dir, written.get(dir));
        try {
          const { report, fixed } = await build(selection, dir, output.add);
          written.set(dir, await output.commit(fixed));
          return report;
        } finally {
          await output.abort();
        }
      }),
    build: () =>
      inTurn(async () => {
        const data = new Map<string, Uint8Array>();
        const { fixed, report } = await build(await prepare(), options.out, (path, bytes) =>
          data.set(path, bytes),
        );
        const files = new Map([...fixed, ...[...data].sort(([a], [b]) => compareText(a, b))]);
        return { files, report };
      }),
    close: () =>
      inTurn(async () => {
        memory.forget();
        collection.close();
        await pool.close();
      }),
  };
}
