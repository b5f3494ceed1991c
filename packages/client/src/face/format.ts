/** For the indexer and integrations: the layouts and names of a bundle's files. */
export { BUILD_FILE } from '../format/fixed-files.js';
export { MANIFEST_FILE } from '../format/manifest.js';
export { unescapePlusSigns } from '../plus-signs.js';
