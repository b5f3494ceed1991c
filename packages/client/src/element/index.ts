// The entry of `sitesift/element`, for bundlers. Importing it defines the element.
import { defineElement } from './loader/element.js';
import { loadFrom } from './loader/load.js';
import type { Load } from './seam.js';
import type {
  SiteSearchAttributes,
  SiteSearchElement,
  SiteSearchEventMap,
  SiteSearchProperties,
} from './types.js';

export type { Strings } from './interface/strings.js';
export type { RenderHit, SiteSearchAttributes, SiteSearchElement, SiteSearchEventMap } from './types.js';

type ReactProps = Omit<SiteSearchAttributes, 'strings'> &
  SiteSearchProperties & {
    [Type in keyof SiteSearchEventMap as `on${Type}`]?: (event: SiteSearchEventMap[Type]) => void;
  };

declare global {
  interface HTMLElementTagNameMap {
    'site-search': SiteSearchElement;
    'sitesift-search': SiteSearchElement;
  }
  interface GlobalEventHandlersEventMap extends SiteSearchEventMap {}

  // React's types are a global namespace as well as a module. Adding to the former needs no React.
  namespace React {
    // biome-ignore lint/correctness/noUnusedVariables: it has to match React's own declaration
    interface HTMLAttributes<T> {}
    // biome-ignore lint/correctness/noUnusedVariables: it has to match React's own declaration
    interface RefAttributes<T> {}
    namespace JSX {
      interface IntrinsicElements {
        'site-search': ReactProps & HTMLAttributes<SiteSearchElement> & RefAttributes<SiteSearchElement>;
        'sitesift-search': IntrinsicElements['site-search'];
      }
    }
  }
}

const FOLDER = '/sitesift/';

function importChunk(name: string): Promise<unknown> {
  if (name === 'interface') return import('./interface/index.js');
  if (name === 'search') return import('../index.js');
  if (name === 'highlight') return import('./highlight.js');
  return import(`./locales/${name.slice('locales/'.length)}.json`);
}

const loadCopy = loadFrom(FOLDER);
const outdated = new Set<string>();

/** A chunk that failed cannot be imported again, and after a deploy it is gone. The bundle has a copy. */
const load: Load = <Module>(name: string, fresh?: boolean) => {
  if (fresh) outdated.add(name);
  if (outdated.has(name)) return loadCopy<Module>(name, fresh);
  return (importChunk(name) as Promise<Module>).catch(() => loadCopy<Module>(name));
};

if (globalThis.document) defineElement(['site-search', 'sitesift-search'], FOLDER, load);
