/** Where the bundle lies in a site, and how a page reaches it. */
import { isAbsolute, relative, sep } from 'node:path';

/** The bundle's folder in the built site, unless the `out` option names another. */
export const DEFAULT_FOLDER = 'sitesift';

/**
 * The URL path of `path` inside the folder `root`, with no slash at either end: `my%20assets/search`.
 * It is empty for the folder itself, and `undefined` for a path outside.
 */
export function urlPathInside(root: string, path: string): string | undefined {
  const inside = relative(root, path);
  const parts = inside.split(sep);
  return parts[0] === '..' || isAbsolute(inside) ? undefined : parts.map(encodeURIComponent).join('/');
}

/** The `base` option that leads from a bundle back to its site: `../../` for one at `assets/search`. */
export function baseFrom(bundlePath: string): string {
  return bundlePath ? '../'.repeat(bundlePath.split('/').length) : './';
}

/**
 * The script that defines the element, for a bundle at the URL `folder`, which ends in a slash. It belongs
 * in `<head>`, where rendering waits for it, so that the input is there at first paint and nothing moves.
 */
export function loaderTag(folder: string, query = ''): string {
  return `<script type="module" src="${folder}site-search.js${query}" blocking="render"></script>`;
}
