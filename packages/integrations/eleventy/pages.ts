import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PageDetails } from '../../indexer/src/types.js';
import { collectionFinder } from './collections.js';
import type { Cascade, EleventyConfig } from './host.js';

export interface SitePage {
  /** Without the path prefix. */
  url: string;
  /** The template or the copied file. */
  source: string;
  output: string;
  details: PageDetails;
}

export function isHtmlFile(path: unknown): path is string {
  return typeof path === 'string' && /\.html?$/i.test(path);
}

function pageData({ collections: _collections, ...data }: Cascade): Record<string, unknown> {
  // Eleventy has resolved dates such as "git Created". Its last resort, the file's age, differs by checkout.
  const isDated = data.date || /\d{4}-\d{2}-\d{2}/.test(data.page.inputPath);
  return isDated ? { ...data, date: data.page.date } : data;
}

/** Follows Eleventy's builds. After one that succeeded, the returned function lists all HTML pages. */
export function trackPages(eleventy: EleventyConfig): (outputDir: string) => SitePage[] {
  let cascades: Cascade[] = [];
  /** Those of the build under way. An incremental build that only copies a file visits no template. */
  let visited: Cascade[] | undefined;
  const copies = new Map<string, string>();

  eleventy.on('eleventy.before', () => {
    visited = undefined;
  });

  // The schema callback is the one hook that gets the final data of every page: paginated pages, pages
  // outside collections, and those that an incremental build does not render again.
  eleventy.addPreprocessor('sitesift', '*', (template) => {
    visited ??= [];
    const validate = template.eleventyDataSchema;
    template.eleventyDataSchema = (data: Cascade) => {
      visited?.push(data);
      return typeof validate === 'function' ? validate(data) : undefined;
    };
  });

  eleventy.on('eleventy.passthrough', ({ map }) => {
    for (const [url, source] of Object.entries(map)) if (isHtmlFile(url)) copies.set(decodeURI(url), source);
  });

  return (outputDir) => {
    cascades = visited ?? cascades;
    const pages = new Map<string, SitePage>();
    const add = (page: SitePage) => pages.set(join(page.output), page);
    for (const [url, source] of copies) {
      if (existsSync(source)) add({ url, source, output: join(outputDir, url), details: {} });
    }
    const collectionsOf = collectionFinder(cascades[0]?.collections);
    for (const data of cascades) {
      const { url, inputPath: source, outputPath: output } = data.page;
      if (!url || !isHtmlFile(output)) continue;
      add({ url, source, output, details: { data: pageData(data), collections: collectionsOf(data) } });
    }
    return [...pages.values()];
  };
}
