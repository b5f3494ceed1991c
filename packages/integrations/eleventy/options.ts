// Users' type checkers read this file, so it imports only public types.
import type { Options } from '../../indexer/src/index.js';

export interface EleventyOptions extends Options {
  /** `false` adds no script to pages, for a site that bundles the element itself. Default `true`. */
  loader?: boolean;
}
