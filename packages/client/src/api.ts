/** What `sitesift/client` gives beside `createSearch`, in a browser and in Node alike. */
export { SearchError, type SearchErrorCode } from './format/error.js';
export * from './history/index.js';
export type * from './search/types.js';
