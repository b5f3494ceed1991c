// The entry of the bundle's site-search.js.

import { register } from './loader/element.js';
import { loadFrom } from './loader/load.js';

if (globalThis.location)
  register(import.meta.url.match(/(?<=\btag=)[^&]+/) ?? ['site-search', 'sitesift-search'], loadFrom('./'));
