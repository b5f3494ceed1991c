import type { Search, SearchOptions } from '../../search/types.js';
import type { Load } from '../seam.js';
import type { Settings } from './settings.js';

interface EngineModule {
  createSearch(options: SearchOptions): Promise<Search>;
}

let engineFile = 'search.js';
const engines = new Map<string, Promise<Search>>();

/** The engine for these bundles, shared by every element on the page. A failure is not kept. */
export function openEngine({ bundles, base }: Settings, load: Load): Promise<Search> {
  const key = `${bundles} ${base}`;
  let engine = engines.get(key);
  if (!engine) {
    const options = bundles.length > 1 ? { bundles, base } : { bundle: bundles[0], base };
    engine = load<EngineModule>(engineFile).then(({ createSearch }) => createSearch(options));
    engine.catch(() => engines.delete(key));
    engines.set(key, engine);
  }
  return engine;
}

/** Runs `task` on the engine. When the bundle has outgrown a cached engine, a fresh one has a second try. */
export async function withEngine<T>(settings: Settings, load: Load, task: (search: Search) => Promise<T>) {
  try {
    return await task(await openEngine(settings, load));
  } catch (error) {
    if ((error as { code?: string }).code !== 'version') throw error;
    engines.clear();
    engineFile = `search.js?${Date.now()}`;
    return task(await openEngine(settings, load));
  }
}
