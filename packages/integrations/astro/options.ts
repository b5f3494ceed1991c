import type { Options } from '../../indexer/src/index.js';

export interface CollectionOptions {
  /** Multiplies the score of the collection's pages. */
  boost?: number;
  /** Replaces entries of the `fields` option for this collection. */
  fields?: Options['fields'];
}

export interface AstroOptions extends Options {
  /**
   * A list names the only collections to search. An object gives settings by name, where `false`
   * leaves a collection out. Pages that belong to no collection are searched either way.
   */
  collections?: string[] | Record<string, boolean | CollectionOptions>;
  /** `sitesift-search` leaves the name `site-search` to the theme. `false` adds no script to the pages. */
  tag?: 'site-search' | 'sitesift-search' | false;
}
