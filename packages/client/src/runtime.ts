/** `search.js` in a bundle's folder. */
import { decodeBuiltIn } from './format/built-in-manifest.js';
import { SearchError } from './format/error.js';
import { openSearch, type Platform } from './search/engine.js';
import type { Search, SearchOptions } from './search/types.js';
import type { Stem } from './text/analyzer.js';

export { SearchError };

/** Set by the build. The scripts' names have a hash, so that no cache pairs this one with another release's. */
declare const PARTS: { format1: string; explain: string };

/** The bundle's manifest. The indexer declares it at the end of each bundle's copy of this script. */
declare const SITESIFT_MANIFEST: unknown;
/** Likewise, the stemmer of the bundle's largest language, by its name. */
declare const SITESIFT_STEMMERS: Record<string, (() => Stem) | undefined> | undefined;

const here = new URL(import.meta.url);
const home = new URL('.', here);
let failedImports = 0;

async function load(path: string, folder: string | URL) {
  // A browser remembers a failed import, so another try needs another address.
  const url = new URL(`${path}.js${failedImports ? `?try=${failedImports}` : ''}`, folder).href;
  try {
    return await import(url);
  } catch {
    failedImports++;
    throw new SearchError('network', 'the script could not be loaded', url);
  }
}

const platform: Platform = {
  resolve: (bundle) => (bundle ? new URL(bundle, globalThis.location?.href ?? here) : home),
  builtInManifest: (folder) =>
    folder === home.href && typeof SITESIFT_MANIFEST === 'object'
      ? decodeBuiltIn(SITESIFT_MANIFEST)
      : undefined,
  async loadStemmer(name, bundle) {
    const builtIn = typeof SITESIFT_STEMMERS === 'object' && SITESIFT_STEMMERS[name]?.();
    return builtIn || (await load(`stemmers/${name}`, bundle)).stemmer;
  },
  loadFormat1: () => load(PARTS.format1, here),
  loadExplain: () => load(PARTS.explain, here),
  loadMatcher: () => load('jump', here),
};

/** Whether an error may come of this script being a cached copy from an earlier release. */
const suggestsNewerRelease = (error: unknown) =>
  error instanceof SearchError &&
  (error.code === 'version' || Object.values(PARTS).some((part) => error.file?.includes(part)));

/** Hands over to the copy of this script that the host has now. */
async function upgrade(error: unknown, options: SearchOptions): Promise<Search> {
  if (!suggestsNewerRelease(error) || here.searchParams.has('fresh')) throw error;
  const newer = await import(new URL(`search.js?fresh=${Date.now()}`, here).href).catch(() =>
    Promise.reject(error),
  );
  return newer.createSearch(options);
}

/** Opens a bundle, by default the one that this file is in. */
export async function createSearch(options: SearchOptions = {}): Promise<Search> {
  let search = await openSearch(options, platform).catch((error) => upgrade(error, options));
  const call = <T>(method: (current: Search) => Promise<T>) =>
    method(search).catch(async (error) => {
      search = await upgrade(error, options);
      return method(search);
    });
  return {
    query: (query, request) => call((current) => current.query(query, request)),
    suggest: (text, request) => call((current) => current.suggest(text, request)),
    jump: (text, request) => call((current) => current.jump(text, request)),
    existing: (urls, request) => call((current) => current.existing(urls, request)),
    get info() {
      return search.info;
    },
  };
}
