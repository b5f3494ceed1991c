import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BuildError, describeProblem, type Problem } from '../../indexer/src/common/errors.js';
import { createIndexer } from '../../indexer/src/index.js';
import { urlFromPath } from '../../indexer/src/sources/files/url.js';
import type { PageDetails } from '../../indexer/src/types.js';
import { collectionWarnings, detailsOf } from './details.js';
import { type Match, matchEntries } from './join.js';
import { splitNote } from './noted-page.js';
import type { Note } from './render/note.js';
import { indexingOptions, isErrorRoute, type Site } from './site.js';
import { SourceFiles } from './source-files.js';
import { summarize } from './summary.js';
import { withEarlyLoader } from './tag.js';

/** Takes the middleware's notes off the built pages and adds the loader. Gives the notes by URL. */
export function finishPages(site: Site, dir: string): Map<string, Note> {
  const notes = new Map<string, Note>();
  for (const path of readdirSync(dir, { recursive: true, encoding: 'utf8' })) {
    const file = join(dir, path);
    if (!path.endsWith('.html') || !statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
    const { html, note } = splitNote(readFileSync(file));
    if (!note) continue;
    writeFileSync(file, withEarlyLoader(site, html));
    notes.set(urlFromPath(path.replaceAll(sep, '/')), note);
  }
  return notes;
}

function routeWarnings({ routes }: Site, notes: Map<string, Note>): string[] {
  const pages = routes.filter(
    ({ type, origin, pattern }) => type === 'page' && origin !== 'internal' && !isErrorRoute(pattern),
  );
  const onDemand = pages.filter(({ isPrerendered }) => !isPrerendered).map(({ pattern }) => pattern);
  if (onDemand.length > 0 && onDemand.length === pages.length) {
    return ['Every page is rendered on demand. Add `export const prerender = true` to those to search.'];
  }
  if (pages.length > 0 && notes.size === 0) {
    return [
      'No middleware ran for the pages, so their front matter, `search: false` included, was not read.',
    ];
  }
  return [];
}

/** Rejects with the faults of all the source files at once. */
async function readDetails(site: Site, notes: Map<string, Note>, matches: Map<string, Match>) {
  const sources = new SourceFiles(fileURLToPath(site.config.root));
  const details = new Map<string, PageDetails | false | undefined>();
  const problems = new Map<string, Problem>();
  for (const [url, note] of notes) {
    // The indexer knows this page, and reports it under its own name.
    if (url === '/404.html') continue;
    try {
      details.set(url, await detailsOf(site, sources, note, matches.get(url)));
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      for (const problem of error.problems) problems.set(describeProblem(problem), problem);
    }
  }
  if (problems.size > 0) throw new BuildError([...problems.values()]);
  return details;
}

export async function indexBuild(site: Required<Site>, notes: Map<string, Note>): Promise<void> {
  const { logger, settings, dir } = site;
  const started = performance.now();
  const matches = matchEntries(notes);
  for (const warning of [...routeWarnings(site, notes), ...collectionWarnings(site, matches)]) {
    logger.warn(warning);
  }

  const details = await readDetails(site, notes, matches);
  const indexer = createIndexer(indexingOptions(site));
  try {
    await indexer.addSite(dir, (url) => details.get(url));
    const report = await indexer.write(join(dir, settings.folder));
    for (const warning of report.warnings) logger.warn(describeProblem(warning));
    logger.info(summarize(report, performance.now() - started));
  } finally {
    await indexer.close();
  }
}
