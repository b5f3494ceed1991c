/** Opens bundles, and gives the methods that search them. */
import type { Manifest } from '../format/manifest.js';
import { tokenize } from '../text/scan.js';
import { suggest } from './complete/suggest.js';
import { existing, jump, type LoadMatcher } from './complete/titles.js';
import type { Bundle, BundleSource, Loaders } from './load/bundle.js';
import { BundleSet } from './load/bundle-set.js';
import { type Corpus, selectCorpus, servedLanguage } from './load/corpus.js';
import { columnNames } from './load/field-names.js';
import { Files } from './load/files.js';
import { LiveBundle } from './load/live-bundle.js';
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
  /** Explanations are for a site's owner, so their code is loaded when one is asked for. */
  loadExplain(): Promise<{ explain: Explain }>;
  /** The manifest of the bundle in this folder, if it came with the engine. */
  builtInManifest?(folder: string): Manifest | undefined;
  fetch?: SearchOptions['fetch'];
}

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
  const live = listSources(options, platform).map((source) => new LiveBundle(source, files, platform));
  await Promise.all(live.map((bundle) => bundle.open(platform.builtInManifest?.(bundle.source.folder))));
  const bundles = new BundleSet(live);
  const corpusOf = (current: Bundle[], language?: string) =>
    selectCorpus(current, language ?? options.language ?? globalThis.document?.documentElement.lang);

  // The first query cannot name its shards without the stemmer. It reports a failure, should this one fail.
  for (const { index } of corpusOf(bundles.current).members) index.loadAnalyzer().catch(() => {});

  // The tokeniser's patterns take long to compile, which is best done while files are on their way.
  for (const text of ['a.bC d,', 'a.bC 漢']) setTimeout(tokenize, 0, text);

  const explain: Explain = async (stages, pages) => (await platform.loadExplain()).explain(stages, pages);
  const run = <T>(
    text: Parameters<Search['query']>[0],
    request: RequestOptions,
    work: (corpus: Corpus) => Promise<T>,
  ) =>
    unlessAborted(async () => {
      checkLength(text);
      begin();
      return bundles.run((current) => work(corpusOf(current, request.language)));
    }, request.signal);

  return {
    query: (query, request = {}) =>
      run(query, request, (corpus) => runQuery(corpus, query ?? '', request, explain)),
    suggest: (text, request = {}) => run(text, request, (corpus) => suggest(corpus, text, request.limit)),
    jump: (text, request = {}) =>
      run(text, request, (corpus) => jump(corpus, platform.loadMatcher, text, request)),
    existing: (urls, request = {}) =>
      run('', { ...request, language: '*' }, (corpus) => existing(corpus, urls)),
    get info() {
      return describe(bundles.current);
    },
  };
}
