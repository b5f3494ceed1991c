// The entry of `sitesift/element`, for bundlers. Importing it defines the element.

import { loadFrom } from './loader/load.js';
import { register } from './loader/register.js';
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
    interface HTMLAttributes<T> {}
    interface RefAttributes<T> {}
    namespace JSX {
      interface IntrinsicElements {
        'site-search': ReactProps & HTMLAttributes<SiteSearchElement> & RefAttributes<SiteSearchElement>;
        'sitesift-search': IntrinsicElements['site-search'];
      }
    }
  }
}

function importChunk(file: string): Promise<unknown> {
  if (file === 'interface.js') return import('./interface/index.js');
  if (file === 'search.js') return import('../index.js');
  if (file === 'highlight.js') return import('./highlight.js');
  if (file === 'custom-hit.js') return import('./custom-hit.js');
  return import(`./locales/${file.slice('locales/'.length, -'.js'.length)}.json`);
}

const loadCopy = loadFrom(HOME);

/** A chunk that failed cannot be imported again, and after a deploy it is gone. The bundle has a copy. */
const load: Load = <Module>(file: string) =>
  (importChunk(file) as Promise<Module>).catch(() => loadCopy<Module>(file));

if (globalThis.document) register(['site-search', 'sitesift-search'], load);
