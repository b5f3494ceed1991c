import { createHash } from 'node:crypto';
import { BuildError, type Problem } from '../../indexer/src/common/errors.js';
import { quote } from '../../indexer/src/sources/files/text.js';
import { isSkipped, type Page } from '../../indexer/src/sources/page.js';
import type { Indexer, Report } from '../../indexer/src/types.js';
import { BuiltPages, type ReadPage } from './built.js';
import type { ListedPage } from './listed.js';
import { makePage, type PageContext } from './page.js';
import { OptOuts } from './project/opt-outs.js';
import { type HugoSettings, readOutput } from './read.js';

/** What belongs in the build's report, beside the indexer's own. */
type Notes = Pick<Report, 'warnings' | 'skipped'>;

interface Outcome extends Notes {
  page?: Page;
  problems: Problem[];
}

interface Site {
  built: BuiltPages;
  optOuts?: OptOuts;
  /** By URL: what the indexer was last given. */
  added: Map<string, Notes & { signature: string }>;
}

const sites = new WeakMap<Indexer, Site>();

/** Makes the page at one URL, of which there must be just one. */
function settle(
  claims: ListedPage[],
  built: ReadPage | undefined,
  context: Omit<PageContext, 'warn'>,
): Outcome {
  const outcome: Outcome = { problems: [], warnings: [], skipped: [] };
  for (const listed of claims) {
    const { file, line } = listed.entry;
    // Hugo writes its JSON on one line, so the line alone would not say which page is meant.
    const placed = ({ cause }: Pick<Problem, 'cause'>) => ({ file, line, cause: `${listed.url}: ${cause}` });
    const warn = (problem: Problem) => outcome.warnings.push(placed(problem));
    try {
      const page =
        built && isSkipped(built)
          ? built
          : makePage(listed, built?.finish(listed.entry.title), { ...context, warn });
      if (isSkipped(page)) {
        outcome.skipped.push({ file: listed.builtFile?.file ?? listed.url, reason: page.skipped });
      } else if (outcome.page) {
        const cause = `${quote(page.title)} has the same URL as ${quote(outcome.page.title)}`;
        outcome.problems.push(placed({ cause }));
      } else outcome.page = page;
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      outcome.problems.push(...error.problems.map(placed));
    }
  }
  return outcome;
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
  const { options = {}, project } = settings;
  const output = await readOutput(publicDir, settings);
  const { pages, base, problems, warnings } = output;
  const site: Site = sites.get(indexer) ?? { built: new BuiltPages(options), added: new Map() };
  sites.set(indexer, site);
  const skipped: Notes['skipped'] = [];
  // Our own template has left them out already.
  if (project && [...pages.values()].some(([{ isOurs }]) => !isOurs)) {
    site.optOuts ??= new OptOuts(project);
    for (const [url, file] of await site.optOuts.find({ ...output, publicDir }, warnings)) {
      pages.delete(url);
      skipped.push({ file, reason: 'opted-out' });
    }
  }
  const builtFiles = [...pages.values()].flatMap(([{ builtFile }]) => builtFile ?? []);
  const builtPages = site.built.read(builtFiles, problems);

  function forget(url: string): void {
    if (site.added.delete(url)) indexer.remove(url);
  }

  for (const url of site.added.keys()) if (!pages.has(url)) forget(url);
  for (const [url, claims] of pages) {
    const built = builtPages.get(claims[0].builtFile?.file ?? '');
    const inputs = claims.map(({ entry, builtFile: _file, ...listed }) => [entry.record, listed]);
    const signature = createHash('sha1')
      .update(JSON.stringify([base.path, inputs, built]))
      .digest('base64');
    if (site.added.get(url)?.signature === signature) continue;
    forget(url);
    const { page, problems: faults, ...notes } = settle(claims, built, { base, fields: options.fields });
    problems.push(...faults);
    if (faults.length > 0) continue;
    if (page) indexer.addPage(page, `${claims[0].entry.file} (${url})`);
    site.added.set(url, { ...notes, signature });
  }

  if (problems.length > 0) throw new BuildError(problems);
  const added = [...site.added.values()];
  return {
    warnings: [...warnings, ...added.flatMap((notes) => notes.warnings)],
    skipped: [...skipped, ...added.flatMap((notes) => notes.skipped)],
  };
}
