/** `sitesift/client` for bundlers. */
import { openSearch } from './search/engine.js';
import type { Search, SearchOptions } from './search/types.js';
import { importStemmer } from './text/stemmers.js';

export * from './api.js';

/** Opens a bundle, by default the one at `/sitesift/`. */
export function createSearch(options: SearchOptions = {}): Promise<Search> {
  return openSearch(options, {
    resolve: (bundle = '/sitesift/') => new URL(bundle, globalThis.location?.href),
    loadStemmer: importStemmer,
    loadFormat1: () => import('./format-1/index.js'),
    loadExplain: () => import('./search/score/explain.js'),
    loadMatcher: () => import('./search/complete/title-matcher.js'),
  });
}
