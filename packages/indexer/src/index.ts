/** `sitesift/indexer`: the build API. */
export { BuildError, type Problem } from './common/errors.js';
export { createIndexer } from './indexer.js';
export type { FieldOptions, FieldSource, Options } from './options/options.js';
export type { SkipReason } from './sources/page.js';
export type * from './types.js';
