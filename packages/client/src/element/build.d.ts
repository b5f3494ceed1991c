// What scripts/build-element.js supplies.

declare module '*.css' {
  const minified: string;
  export default minified;
}

/** An address in the default bundle's folder: the script's own, or `/sitesift/` for bundlers. */
declare const HOME: string;

/** The languages that have a file in locales/. */
declare const LOCALES: string[];

/** Each locale's word for "Search", as `,deSuchen,esBuscar`: the loader has no bytes for more. */
declare const SEARCH_WORDS: string;
