/** `sitesift/client` in Node, where a bundle may also be a folder on disk. */
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { openSearch } from './search/engine.js';
import type { Search, SearchOptions } from './search/types.js';
import { importStemmer } from './text/stemmers.js';

export * from './api.js';

async function fetchOrRead(url: string, init: RequestInit): Promise<Response> {
  if (!url.startsWith('file:')) return fetch(url, init);
  try {
    return new Response(await readFile(new URL(url)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return new Response(null, { status: 404 });
    throw error;
  }
}

/** Opens a bundle by its path or URL, by default the folder `sitesift`. */
export function createSearch(options: SearchOptions = {}): Promise<Search> {
  return openSearch(options, {
    resolve: (bundle = 'sitesift') =>
      bundle instanceof URL || /^(https?|file):/i.test(bundle) ? new URL(bundle) : pathToFileURL(bundle),
    loadStemmer: importStemmer,
    loadFormat1: () => import('./format-1/index.js'),
    loadExplain: () => import('./search/score/explain.js'),
    loadMatcher: () => import('./search/complete/title-matcher.js'),
    fetch: fetchOrRead,
  });
}
