/** Opens bundles, and keeps them current across redeploys. */
import { SearchError } from '../format/error.js';
import { tokenize } from '../text/scan.js';
import { suggest } from './complete/suggest.js';
import { existing, jump, type LoadMatcher } from './complete/titles.js';
import { type Bundle, type BundleSource, type Loaders, openBundle } from './load/bundle.js';
import { type Corpus, selectCorpus, servedLanguage } from './load/corpus.js';
import { columnNames } from './load/field-names.js';
import { Files } from './load/files.js';
import { begin } from './pause.js';
import { checkLength } from './plan/plan-query.js';
import { type Explain, runQuery } from './query.js';
import type { BundleOptions, RequestOptions, Search, SearchInfo, SearchOptions } from './types.js';

/** What differs between the bundle's own runtime, a bundler's build and Node. */
export interface Platform extends Loaders {
  /** Makes a bundle's address absolute; none means the default bundle. */
  resolve(bundle?: string | URL): URL;
  /** Few visits need `jump`, so its code is loaded beside the titles. */
  loadMatcher: LoadMatcher;
  explain?: Explain;
  fetch?: SearchOptions['fetch'];
}

/** A query this long after the manifest was read checks it again, without waiting for the answer. */
const FRESH_FOR = 10_000;

function listSources(options: SearchOptions, platform: Platform): BundleSource[] {
  const given = options.bundles?.length ? options.bundles : [options];
  const list = given.map(
    (each): Partial<BundleOptions> =>
      typeof each === 'string' || each instanceof URL ? { bundle: each } : each,
  );
  const urls = list.map(({ bundle }) => platform.resolve(bundle));
  const home = globalThis.location?.origin ?? urls[0].origin;
  return list.map(({ base, weight = 1 }, i) => ({
    folder: urls[i].href.replace(/\/?([?#].*)?$/, '/'),
    base,
    weight,
    isForeign: list.length > 1 && urls[i].origin !== home,
  }));
}

function describe(bundles: Bundle[]): SearchInfo {
  const indexes = bundles.flatMap(({ manifest }) => manifest.indexes);
  const languages: Record<string, number> = {};
  for (const index of indexes) {
    const language = servedLanguage(index);
    languages[language] = (languages[language] ?? 0) + index.pages;
  }
  const filters = columnNames(indexes, 'filter');
  const sorts = new Set([...filters.filter((name) => name === 'date'), ...columnNames(indexes, 'sort')]);
  return {
    version: bundles.map(({ manifest }) => manifest.build).join('+'),
    languages,
    filters,
    sorts: [...sorts],
  };
}

function unlessAborted<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    // Requests go on: other queries share them, and the next keystroke will want the same files.
    const abort = () => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    work()
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}

export async function openSearch(options: SearchOptions, platform: Platform): Promise<Search> {
  const files = new Files({
    fetch: options.fetch ?? platform.fetch ?? ((url, init) => fetch(url, init)),
    timeout: options.timeout ?? 15_000,
  });
  const sources = listSources(options, platform);
  let bundles: Bundle[] = [];
  let checkedAt = 0;
  let checking: Promise<void> | undefined;

  async function readManifests(): Promise<void> {
    checkedAt = Date.now();
    bundles = await Promise.all(sources.map((source, i) => openBundle(source, files, platform, bundles[i])));
  }
  const refresh = () => {
    checking ??= readManifests().finally(() => {
      checking = undefined;
    });
    return checking;
  };

  async function attempt<T>(
    work: (corpus: Corpus) => Promise<T>,
    language?: string,
    retries = 2,
  ): Promise<T> {
    const used = bundles;
    if (Date.now() - checkedAt > FRESH_FOR) refresh().catch(() => {});
    try {
      return await work(
        selectCorpus(used, language ?? options.language ?? globalThis.document?.documentElement.lang),
      );
    } catch (error) {
      if (!(error instanceof SearchError && error.file) || error.code === 'timeout' || !retries) throw error;
      // The file may have gone with its build.
      await refresh().catch((cause) => Promise.reject(cause.code === 'version' ? cause : error));
      if (bundles.every((bundle, i) => bundle === used[i])) throw error;
      return attempt(work, language, retries - 1);
    }
  }

  const run = <T>(
    text: Parameters<Search['query']>[0],
    request: RequestOptions,
    work: (corpus: Corpus) => Promise<T>,
  ) =>
    unlessAborted(async () => {
      checkLength(text);
      begin();
      return attempt(work, request.language);
    }, request.signal);

  // The tokeniser's patterns take long to compile, which is best done while the manifest is on its way.
  for (const text of ['a.bC d,', 'a.bC 漢']) setTimeout(tokenize, 0, text);
  await refresh();
  return {
    query: (query, request = {}) =>
      run(query, request, (corpus) => runQuery(corpus, query ?? '', request, platform.explain)),
    suggest: (text, request = {}) => run(text, request, (corpus) => suggest(corpus, text, request.limit)),
    jump: (text, request = {}) =>
      run(text, request, (corpus) => jump(corpus, platform.loadMatcher, text, request)),
    existing: (urls, request = {}) =>
      run('', { ...request, language: '*' }, (corpus) => existing(corpus, urls)),
    get info() {
      return describe(bundles);
    },
  };
}
