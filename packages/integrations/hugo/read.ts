import { BuildError, type Problem } from '../../indexer/src/common/errors.js';
import type { Options } from '../../indexer/src/options/options.js';
import { pathFilter } from '../../indexer/src/sources/files/globs.js';
import { walk } from '../../indexer/src/sources/files/walk.js';
import { type Base, findBase } from './address.js';
import { builtFileFinder } from './built.js';
import { findListings, type Listing } from './discover.js';
import { type ListedPage, listPages } from './listed.js';

export interface HugoSettings {
  /** The files that list the pages. Default: found in the folder. */
  json?: string[];
  /** Hugo's `baseURL`. Default: found from the output. */
  baseUrl?: string;
  /** The Hugo project, whose content tells which pages of a theme's JSON opt out of search. */
  project?: string;
  options?: Options;
}

function declaredBase(listings: Listing[], publicDir: string): string | undefined {
  const bases = [...new Set(listings.flatMap(({ baseUrl }) => baseUrl ?? []))];
  if (bases.length <= 1) return bases[0];
  const cause = `holds sites with different base URLs (${bases.join(', ')}). Index each language's folder by itself, or delete the folder and run "hugo" again`;
  throw new BuildError({ file: publicDir, cause });
}

function unbuiltWarnings(pages: ListedPage[], base: Base, publicDir: string): Problem[] {
  const missing = pages.filter(({ url, builtFile }) => !builtFile && url.startsWith('/'));
  if (missing.length === 0) return [];
  const hint = base.isGuess ? ". If Hugo's baseURL has a path, give it with --base-url" : '';
  const cause = `has no built page for ${missing.length} of the JSON's URLs, such as ${missing[0].url}${hint}`;
  return [{ file: publicDir, cause }];
}

const pathOf = ({ url, builtFile }: ListedPage) =>
  builtFile?.path ?? url.slice(1).replace(/(?<=^|\/)$/, 'index.html');

/** Reads the JSON in Hugo's output, and finds the built file of each page that it lists. */
export async function readOutput(publicDir: string, { json = [], baseUrl, options = {} }: HugoSettings) {
  const { files, warnings } = await walk(publicDir, { extensions: ['json', 'js', 'html', 'htm', 'xml'] });
  const listings = findListings(publicDir, files, json, options.fields);
  const problems = listings.flatMap((listing) => listing.problems);
  if (problems.length === 0 && listings.every(({ entries }) => entries.length === 0)) {
    const cause = 'lists no pages. Hugo leaves out drafts, and pages dated in the future';
    throw new BuildError(listings.map(({ file }) => ({ file, cause })));
  }
  const findBuilt = builtFileFinder(files);
  const isBuilt = (url: string) => findBuilt(url) !== undefined;
  const base = findBase({
    addresses: listings.flatMap(({ entries }) => entries.map(({ address }) => address)),
    baseUrl: baseUrl ?? declaredBase(listings, publicDir),
    sitemap: files.find(({ path }) => path === 'sitemap.xml')?.file,
    isBuilt,
  });
  const { takes } = pathFilter(options.include, options.exclude);
  const listed = [...listPages(listings, { base, findBuilt, problems, warnings })];
  const pages = new Map(listed.filter(([, [page]]) => takes(pathOf(page))));
  warnings.push(...unbuiltWarnings([...pages.values()].flat(), base, publicDir));
  return { pages, base, isBuilt, problems, warnings };
}
