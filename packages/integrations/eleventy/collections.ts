import type { Cascade } from './host.js';

const listOf = (value: unknown): string[] =>
  typeof value === 'string' ? value.split(',') : Array.isArray(value) ? value.map(String) : [];

/** Read from the page itself, since Eleventy puts only the first page of a pagination in a collection. */
function tagCollections({ tags, eleventyExcludeFromCollections: excluded }: Cascade): string[] {
  if (excluded === true) return [];
  return listOf(tags).filter((tag) => !listOf(excluded).includes(tag));
}

/** Gives a function that names a page's collections: those of its tags, then those of `addCollection`. */
export function collectionFinder(collections: Cascade['collections'] = {}): (data: Cascade) => string[] {
  const namesByUrl = new Map<unknown, string[]>();
  for (const name of Object.keys(collections).sort()) {
    const items = collections[name];
    // A custom collection may hold anything, such as a list of tag names.
    for (const item of Array.isArray(items) ? items : []) {
      const url = item?.page?.url;
      if (url) namesByUrl.set(url, [...(namesByUrl.get(url) ?? []), name]);
    }
  }
  return (data) =>
    [...new Set([...tagCollections(data), ...(namesByUrl.get(data.page.url) ?? [])])].filter(
      (name) => name !== 'all',
    );
}
