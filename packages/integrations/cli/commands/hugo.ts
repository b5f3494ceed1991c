import { join, resolve } from 'node:path';
import { BuildError } from '../../../indexer/src/common/errors.js';
import type { Indexer } from '../../../indexer/src/types.js';
import { baseFrom } from '../../bundle-links.js';
import { addHugoSite, findProject, hasConfig, initHugo, isProject, watchHugo } from '../../hugo/index.js';
import type { Args } from '../args.js';
import { buildBundle, createBuilder } from '../build.js';
import { printFailure, UsageError } from '../failure.js';
import { readOptions } from '../options.js';
import { requireFolder, urlPathInside } from '../paths.js';
import { print, printProblem, printText, styled } from '../terminal.js';

/** From 0.123 on, Hugo's server renders only the pages that it thinks are being looked at. */
const STALE_JSON =
  'Hugo wrote pages but not its JSON. If an edit to content does not reach search, run "hugo server --disableFastRender"';

async function init(project: string): Promise<void> {
  requireFolder(project);
  if (!hasConfig(project)) {
    printProblem('warning', {
      file: resolve(project),
      cause: "has no Hugo config. Is this the site's folder?",
    });
  }
  const { written, kept, instructions } = await initHugo(project);
  for (const file of written) print(styled('green', 'Wrote '), join(project, file));
  for (const file of kept) print(`Kept ${join(project, file)}, which was already there`);
  print();
  printText(instructions);
}

function projectOf(args: Args, site: string): string | undefined {
  const source = args.text('source');
  if (source === undefined) return findProject(site);
  requireFolder(source);
  if (isProject(source)) return source;
  throw new BuildError({
    file: source,
    cause: 'is not a Hugo project. Name the folder that holds hugo.toml',
  });
}

/** Runs one task at a time. Calls that come during a run lead to one more run after it. */
function oneAtATime(task: () => Promise<void>): () => void {
  let isWaiting = false;
  let last = Promise.resolve();
  return () => {
    if (isWaiting) return;
    isWaiting = true;
    last = last.then(() => {
      isWaiting = false;
      return task();
    });
  };
}

export async function run(args: Args): Promise<void> {
  if (args.has('init')) {
    if (args.has('watch')) throw new UsageError('--init and --watch do not go together');
    return init(args.operands[0] ?? args.text('source') ?? '.');
  }
  const [site = join(args.text('source') ?? '', 'public')] = args.operands;
  if (!args.has('watch')) requireFolder(site, '. Run "hugo" first');
  const options = await readOptions(args, site);
  // The indexer gets finished pages, and so cannot tell how deep in the site the bundle lies.
  const bundlePath = urlPathInside(site, options.out);
  if (bundlePath !== undefined) options.base ??= baseFrom(bundlePath);
  const json = args.list('json');
  const settings = { json, baseUrl: args.text('base-url'), project: projectOf(args, site), options };
  const source = (indexer: Indexer) => addHugoSite(indexer, site, settings);
  if (!args.has('watch')) return buildBundle(args, options, source);

  // A failed build leaves the last bundle in place, and the next save may mend it.
  const builder = createBuilder(args, options);
  const rebuild = oneAtATime(() => builder.build(source, performance.now()).catch(printFailure));
  let hasWarned = false;
  function onChange(lacksJson: boolean): void {
    if (lacksJson && !hasWarned) printProblem('warning', { file: site, cause: STALE_JSON });
    hasWarned ||= lacksJson;
    rebuild();
  }
  watchHugo(site, { json, out: options.out }, onChange, printFailure);
  if (!args.has('quiet')) print(`Watching ${site}. Press Ctrl+C to stop.`);
}
