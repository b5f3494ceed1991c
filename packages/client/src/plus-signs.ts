/**
 * Amazon S3 reads `+` in a path as a space, so the page `/c++/` must be linked as `/c%2B%2B/`, which every host
 * understands. Bundles store the plain sign, and visitors' histories may hold either spelling.
 */

/** Spells a path for a link. In a query `+` does mean a space, so what follows the path is left alone. */
export const escapePlusSigns = (url: string): string =>
  url.replace(/^[^?#]*/, (path) => path.replaceAll('+', '%2B'));

/** The same text for both spellings of a link, to compare them by. */
export const unescapePlusSigns = (url: string): string =>
  url.replace(/^[^?#]*/, (path) => path.replace(/%2B/gi, '+'));
