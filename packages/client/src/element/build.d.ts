// What scripts/build-element.js supplies.

declare module '*.css' {
  const minified: string;
  export default minified;
}

/** An address in the default bundle's folder: the script's own, or `/sitesift/` for bundlers. */
declare const HOME: string;

/** The languages that have a file in locales/. */
declare const LOCALES: string[];

/**
 * Words for "Search", as `,deSuchen,esBuscar`. The bundle's loader has room for only a few, so the indexer
 * puts the site's own languages there.
 */
declare const SEARCH_WORDS: string;
