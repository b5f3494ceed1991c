import type { Search, SearchOptions } from '../../search/types.js';
import type { Load } from '../seam.js';
import type { Settings } from './settings.js';

interface EngineModule {
  createSearch(options: SearchOptions): Promise<Search>;
}

const engines = new Map<string, Promise<Search>>();

/** The engine for these bundles, shared by every element on the page. A failure is not kept. */
export function openEngine({ bundles, base }: Settings, load: Load): Promise<Search> {
  const key = `${bundles} ${base}`;
  let engine = engines.get(key);
  if (!engine) {
    const options = bundles.length > 1 ? { bundles, base } : { bundle: bundles[0], base };
    engine = load<EngineModule>('search.js').then(({ createSearch }) => createSearch(options));
    engine.catch(() => engines.delete(key));
    engines.set(key, engine);
  }
  return engine;
}
