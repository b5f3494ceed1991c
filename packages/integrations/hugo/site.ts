import { createHash } from 'node:crypto';
import { BuildError, type Problem } from '../../indexer/src/errors.js';
import { pathFilter } from '../../indexer/src/files/globs.js';
import { walk } from '../../indexer/src/files/walk.js';
import type { Options } from '../../indexer/src/options.js';
import { isSkipped } from '../../indexer/src/page.js';
import type { Indexer, Report } from '../../indexer/src/types.js';
import { type Base, findBase } from './address.js';
import { BuiltPages, builtFileFinder } from './built.js';
import { findListings, type Listing } from './discover.js';
import { type ListedPage, listPages } from './listed.js';
import { makePage } from './page.js';

export interface HugoSettings {
  /** The files that list the pages. Default: found in the folder. */
  json?: string | string[];
  /** Hugo's `baseURL`. Default: found from the output. */
  baseUrl?: string;
  options?: Options;
}

/** What belongs in the build's report, beside the indexer's own. */
type Notes = Pick<Report, 'warnings' | 'skipped'>;

interface Site {
  built: BuiltPages;
  /** By URL: what the indexer was last given. */
  added: Map<string, Notes & { signature: string }>;
}

const sites = new WeakMap<Indexer, Site>();

function declaredBase(listings: Listing[], publicDir: string): string | undefined {
  const bases = [...new Set(listings.flatMap(({ baseUrl }) => baseUrl ?? []))];
  if (bases.length <= 1) return bases[0];
  const cause = `holds sites with different base URLs (${bases.join(', ')}). Index each language's folder by itself`;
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

/** Reads the JSON, and finds the built page of each URL in it. */
async function readSite(publicDir: string, { json = [], baseUrl, options = {} }: HugoSettings) {
  const { files, warnings } = await walk(publicDir, { extensions: ['json', 'js', 'html', 'htm', 'xml'] });
  const listings = findListings(publicDir, files, [json].flat(), options.fields);
  const problems = listings.flatMap((listing) => listing.problems);
  const findBuilt = builtFileFinder(files);
  const base = findBase({
    addresses: listings.flatMap(({ entries }) => entries.map(({ address }) => address)),
    baseUrl: baseUrl ?? declaredBase(listings, publicDir),
    sitemap: files.find(({ path }) => path === 'sitemap.xml')?.file,
    isBuilt: (url) => findBuilt(url) !== undefined,
  });
  const { takes } = pathFilter(options.include, options.exclude);
  const listed = [...listPages(listings, { base, findBuilt, problems, warnings })];
  const pages = new Map(listed.filter(([, [page]]) => takes(pathOf(page))));
  warnings.push(...unbuiltWarnings([...pages.values()].flat(), base, publicDir));
  return { pages, base, problems, warnings };
}

/**
 * Adds the pages that Hugo's JSON lists. Calling it again with the same indexer follows added, changed
 * and deleted pages, and re-reads only those.
 */
export async function addHugoSite(
  indexer: Indexer,
  publicDir: string,
  settings: HugoSettings = {},
): Promise<Notes> {
  const { options = {} } = settings;
  const { pages, base, problems, warnings } = await readSite(publicDir, settings);
  const site: Site = sites.get(indexer) ?? { built: new BuiltPages(options), added: new Map() };
  sites.set(indexer, site);
  const builtPages = site.built.read(
    [...pages.values()].flatMap(([{ builtFile }]) => builtFile ?? []),
    problems,
  );

  function add(listed: ListedPage, name: string, notes: Notes): void {
    const { line } = listed.entry;
    const warn = (problem: Problem) => notes.warnings.push({ ...problem, line });
    const built = listed.builtFile && builtPages.get(listed.builtFile.file);
    try {
      const page =
        built && isSkipped(built)
          ? built
          : makePage(listed, built?.finish(), { base, fields: options.fields, warn });
      if (isSkipped(page)) notes.skipped.push({ file: listed.builtFile?.file ?? name, reason: page.skipped });
      else indexer.addPage(page, name);
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      problems.push(...error.problems.map((problem) => ({ ...problem, line })));
    }
  }

  function forget(url: string): void {
    if (site.added.delete(url)) indexer.remove(url);
  }

  for (const url of site.added.keys()) if (!pages.has(url)) forget(url);
  for (const [url, claims] of pages) {
    const { builtFile } = claims[0];
    // A page's verdict can change with other pages, and its line in the JSON does not matter.
    const inputs = claims.map(({ entry, ...page }) => [entry.record, page]);
    const signature = createHash('sha1')
      .update(JSON.stringify([base.path, inputs, builtFile && builtPages.get(builtFile.file)]))
      .digest('base64');
    if (site.added.get(url)?.signature === signature) continue;
    forget(url);
    const notes: Notes = { warnings: [], skipped: [] };
    const faults = problems.length;
    for (const [index, listed] of claims.entries()) {
      const { file, line } = listed.entry;
      // Hugo writes its JSON on one line, so the line alone would not tell pages apart.
      add(listed, `${file}:${line} (${url}${index > 0 ? `, entry ${index + 1}` : ''})`, notes);
    }
    site.added.set(url, { ...notes, signature: problems.length > faults ? '' : signature });
  }

  if (problems.length > 0) throw new BuildError(problems);
  const added = [...site.added.values()];
  return {
    warnings: [...warnings, ...added.flatMap((notes) => notes.warnings)],
    skipped: added.flatMap((notes) => notes.skipped),
  };
}
