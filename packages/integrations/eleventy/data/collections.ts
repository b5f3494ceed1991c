/** Which of Eleventy's collections a page is in. */
import type { Cascade } from '../host.js';

/** Eleventy takes a list, or a string with commas. */
export function namesIn(value: unknown): string[] {
  const items: unknown[] = typeof value === 'string' ? value.split(',') : Array.isArray(value) ? value : [];
  const names: string[] = [];
  for (const item of items) {
    const name = typeof item === 'string' || typeof item === 'number' ? String(item).trim() : '';
    if (name) names.push(name);
  }
  return names;
}

/** Eleventy 4 has a second name for the setting, and joins the two. */
const exclusionsOf = (data: Cascade) => [
  data.buildawesomeExcludeFromCollections,
  data.eleventyExcludeFromCollections,
];

export const isOutsideCollections = (data: Cascade) =>
  exclusionsOf(data).find((value) => value !== undefined) === true;

/** Read from the page itself, since Eleventy puts only the first page of a pagination in a collection. */
function tagCollections(data: Cascade): string[] {
  if (isOutsideCollections(data)) return [];
  const excluded = exclusionsOf(data).map(namesIn);
  return namesIn(data.tags).filter((tag) => !excluded.some((names) => names.includes(tag)));
}

/** Gives a function that names a page's collections: those of its tags, then those of `addCollection`. */
export function collectionFinder(collections: Cascade['collections'] = {}): (data: Cascade) => string[] {
  const namesByOutput = new Map<unknown, string[]>();
  for (const name of Object.keys(collections).sort()) {
    const items = name === 'all' ? [] : collections[name];
    // A custom collection may hold anything, such as a list of tag names.
    for (const item of Array.isArray(items) ? items : []) {
      const output = item?.page?.outputPath;
      if (output) namesByOutput.set(output, [...(namesByOutput.get(output) ?? []), name]);
    }
  }
  return (data) => {
    const names = new Set([...tagCollections(data), ...(namesByOutput.get(data.page.outputPath) ?? [])]);
    names.delete('all');
    return [...names];
  };
}
