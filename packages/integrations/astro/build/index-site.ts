import { join } from 'node:path';
import { createIndexer, type PageDetails } from '../../../indexer/src/index.js';
import { Reporter } from '../../shared/reporter.js';
import { detailsReader } from '../entries/details.js';
import { matchEntries } from '../entries/match.js';
import { SourceFiles } from '../entries/source-files.js';
import { filesThatOptOut, unknownCollections, unplacedOptOuts } from '../entries/warnings.js';
import type { Note } from '../render/note.js';
import { dropsExtension, indexingOptions, isErrorRoute, type Site } from '../site.js';

function routeWarnings(site: Site, notes: Map<string, Note>, sources: SourceFiles): string[] {
  const pages = site.routes.filter(
    ({ type, origin, pattern }) => type === 'page' && origin !== 'internal' && !isErrorRoute(pattern),
  );
  if (pages.length === 0) return [];
  if (pages.every(({ isPrerendered }) => !isPrerendered)) {
    return ['Every page is rendered on demand. Add `export const prerender = true` to those to search.'];
  }
  if (notes.size > 0) return [];
  return [
    'No middleware ran for the pages, or they were rewritten, so their front matter, `search: false` included, was not read.',
    ...filesThatOptOut(site, sources).map(
      (file) => `${file}: opts out of search, yet its page may be searched.`,
    ),
  ];
}

/** Writes the bundle of a built site. `notes` are by the URL of each page's file. */
export async function indexSite(site: Site & { dir: string }, notes: Map<string, Note>): Promise<void> {
  const { logger, settings, dir } = site;
  const started = performance.now();
  const sources = new SourceFiles(site.config.root);
  // Said at once, since they are also the reason when there turns out to be nothing to index.
  for (const warning of routeWarnings(site, notes, sources)) logger.warn(warning);

  const matches = matchEntries(notes);
  const detailsOf = detailsReader(site, sources);
  const details = new Map<string, PageDetails | false>();
  for (const [url, note] of notes) {
    const found = await detailsOf(note, matches.get(url));
    if (found && dropsExtension(site)) found.servedAt = url.replace(/\.html$/, '');
    // The indexer knows this page, and gives the summary a better reason for it than "opted out".
    if (url !== '/404.html') details.set(url, found);
  }
  const loaded = [...notes.values()].flatMap((note) => note.loaded);
  const warnings = [
    ...unknownCollections(site, matches),
    ...(await unplacedOptOuts(site, sources, loaded, matches)),
    ...sources.warnings,
  ];

  const options = indexingOptions(site);
  const indexer = createIndexer({ ...options, buildOnce: true });
  try {
    await indexer.addSite(dir, (url) => details.get(url));
    const report = await indexer.write(join(dir, settings.folder));
    new Reporter(logger).report(report, { started, warnings });
  } finally {
    await indexer.close();
  }
}
