/** Turns the addresses in a listing into URLs relative to the site's base. */

import { normalizeUrl, quote, readText, safeUrl } from '../../../indexer/src/face/files.js';
import { BuildError } from '../../../indexer/src/index.js';
import { foldersOf } from '../../shared/folders.js';

/** Where the site is published. */
export interface Base {
  /** With a slash at each end. */
  path: string;
  /** Absolute URLs on other hosts are links to other sites. */
  hosts: Set<string>;
  /** Nothing in the output says what the path is. */
  isGuess: boolean;
}

interface Evidence {
  /** The URLs that the JSON gives. */
  addresses: string[];
  /** Hugo's `baseURL`, where it is known. */
  baseUrl?: string;
  sitemap?: string;
  isBuilt(url: string): boolean;
}

function split(address: string): { host: string; path: string } | undefined {
  const url = safeUrl(address);
  if (!url) return undefined;
  if (url.startsWith('/')) return { host: '', path: url };
  const { host, pathname, search, hash } = new URL(url);
  return { host, path: normalizeUrl(pathname.replace(/^\/+/, '/') + search + hash, address) };
}

const asFolder = (path: string) => path.replace(/\/?$/, '/');

/** The web addresses in a sitemap. */
export function locationsIn(xml: string): string[] {
  return [...xml.matchAll(/<loc>([^<]+)</g)]
    .map(([, address]) => address)
    .filter((address) => safeUrl(address));
}

/** The value that occurs most often. Of several, the one that comes first. */
function commonest(values: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** A sitemap lists the home page, or one sitemap for each language. Either way, the base is what all share. */
function baseOfSitemap(file: string | undefined): ReturnType<typeof split> {
  if (!file) return undefined;
  const places = locationsIn(readText(file, 'text')).flatMap((address) => split(address) ?? []);
  if (places.length === 0) return undefined;
  const shared = foldersOf(places[0].path).findLast((folder) =>
    places.every(({ path }) => path.startsWith(folder)),
  );
  return { host: places[0].host, path: shared ?? '/' };
}

/**
 * Takes the base that is given, or else the one under which most URLs lead to built pages. The address
 * `/blog/docs/a/` votes for `/blog/` if the output has `docs/a/index.html`, and for `/` if it has `blog/docs/a/index.html`.
 */
export function findBase({ addresses, baseUrl, sitemap, isBuilt }: Evidence): Base {
  const given = baseUrl === undefined ? undefined : split(baseUrl);
  if (baseUrl !== undefined && !given) {
    throw new BuildError({
      file: '--base-url',
      cause: `${quote(baseUrl)} is neither a path nor an http(s) address`,
    });
  }
  const places = addresses.flatMap((address) => split(address) ?? []);
  const fits = places.flatMap(({ host, path }) =>
    foldersOf(path)
      // Any URL would pass for the home page of a site that had it as its base.
      .filter((folder) => folder !== path && isBuilt(path.slice(folder.length - 1)))
      .map((folder) => ({ host, folder })),
  );
  const voted = commonest(fits.map(({ folder }) => folder));
  const stated = given ?? (voted ? undefined : baseOfSitemap(sitemap));
  const path = asFolder(stated?.path ?? voted ?? '/');
  // The JSON may name another host than the given base does, as it will under "hugo server".
  const host =
    commonest(fits.filter(({ folder }) => folder === path).map(({ host }) => host)) ??
    commonest(places.map(({ host }) => host));
  const hosts = new Set(['', host ?? '', stated?.host ?? '']);
  return { path, hosts, isGuess: !stated && !voted };
}

/** Gives the URL that a `Page` holds: relative to the base, unless it leads to another site. */
export function resolveAddress(address: string, base: Base, file: string): string {
  const url = normalizeUrl(address, file);
  const { host, path } = split(url) ?? { host: '', path: url };
  if (!base.hosts.has(host)) return url;
  if (asFolder(path).startsWith(base.path)) return path.slice(base.path.length - 1) || '/';
  // Under "canonifyURLs", Hugo's relative links already lack the base.
  return url;
}
