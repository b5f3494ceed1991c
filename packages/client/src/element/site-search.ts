// The entry of the bundle's site-search.js.

import { loadFrom } from './loader/load.js';
import { register } from './loader/register.js';

if (globalThis.location)
  register(import.meta.url.match(/(?<=\btag=)[^&]+/) ?? ['site-search', 'sitesift-search'], loadFrom('./'));
