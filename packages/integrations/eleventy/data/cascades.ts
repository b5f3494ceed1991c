import type { Cascade, EleventyConfig } from '../host.js';

/**
 * Follows Eleventy's builds. After one that succeeded, the returned function gives the data of every page.
 * It gives the very same list after an incremental build that only copied a file.
 *
 * The data schema callback is the one hook that gets the final data of all pages: those of a pagination,
 * those outside collections, and those that an incremental build does not render again. So each template
 * is given a schema callback, which notes the data and then calls the site's own.
 */
export function trackCascades(eleventy: EleventyConfig): () => Cascade[] {
  let last: Cascade[] = [];
  /** Absent until the build under way visits a template. */
  let visited: Set<Cascade> | undefined;
  /** Eleventy may give a template's data from the last build again, with our callback in it. */
  const ours = new WeakSet<object>();

  function hookSchema(data: Cascade, key: string): void {
    const validate = data[key];
    if (typeof validate === 'function' && ours.has(validate)) return;
    const callback = (final: Cascade) => {
      visited ??= new Set();
      visited.add(final);
      return typeof validate === 'function' ? validate(final) : undefined;
    };
    ours.add(callback);
    data[key] = callback;
  }

  eleventy.on('eleventy.before', () => {
    visited = undefined;
  });

  eleventy.addPreprocessor('sitesift', '*', (data) => {
    visited ??= new Set();
    hookSchema(data, 'eleventyDataSchema');
    // Eleventy 4 prefers this name, and calls only one of the two.
    if (data.buildawesomeDataSchema !== undefined) hookSchema(data, 'buildawesomeDataSchema');
  });

  return () => {
    if (visited) last = [...visited];
    visited = undefined;
    return last;
  };
}
