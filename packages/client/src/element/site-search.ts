// The entry of the bundle's site-search.js.

import { register } from './loader/element.js';
import { loadFrom } from './loader/load.js';

const folder = new URL('.', import.meta.url).href;
const tag = new URL(import.meta.url).searchParams.get('tag');

if (globalThis.document) register(tag ? [tag] : ['site-search', 'sitesift-search'], folder, loadFrom(folder));
