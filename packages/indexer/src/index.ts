/** `sitesift/indexer`: the build API. */
export { BuildError, type Problem } from './errors.js';
export { createIndexer } from './indexer.js';
export type { FieldOptions, FieldSource, Options } from './options.js';
export type { SkipReason } from './page.js';
export type * from './types.js';
