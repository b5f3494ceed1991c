import { join, resolve } from 'node:path';
import { BuildError } from '../../../indexer/src/index.js';
import {
  askPublishDir,
  findProject,
  HugoFlags,
  hasConfig,
  initHugo,
  isProject,
  serverFlags,
  startHugo,
} from '../../hugo/index.js';
import { shortPath } from '../../shared/summary.js';
import type { Args } from '../args.js';
import { UsageError } from '../failure.js';
import { HugoBundles } from '../hugo/bundles.js';
import { follow } from '../hugo/follow.js';
import { readOptions } from '../options.js';
import { requireFolder } from '../paths.js';
import { exitOnSignals } from '../signals.js';
import { print, printProblem, printText, styled } from '../terminal.js';

const MODES = ['init', 'build', 'server', 'watch'];

async function init(project: string): Promise<void> {
  requireFolder(project);
  if (!hasConfig(project)) {
    printProblem('warning', {
      file: resolve(project),
      cause: "has no Hugo config. Is this the site's folder?",
    });
  }
  const { files, instructions } = await initHugo(project);
  for (const { path, action } of files) {
    if (action === 'kept') print(`Kept ${join(project, path)}, which was already there`);
    else print(styled('green', action === 'wrote' ? 'Wrote ' : 'Updated '), join(project, path));
  }
  print();
  printText(instructions);
}

function requireProject(source: string): string {
  requireFolder(source);
  if (isProject(source)) return source;
  throw new BuildError({
    file: source,
    cause: 'is not a Hugo project. Name the folder that holds hugo.toml',
  });
}

const listingFlags = (args: Args) => ({ json: args.list('json'), baseUrl: args.text('base-url') });

async function usualOutput(project: string, flags: HugoFlags | undefined): Promise<string> {
  if (!flags && !hasConfig(project)) return join(project, 'public');
  return shortPath(await askPublishDir(project, flags ?? new HugoFlags()));
}

/** Indexes what a Hugo that the owner ran has built, once or whenever it builds again. */
async function indexOutput(args: Args): Promise<void> {
  const flags = args.passedOn.length > 0 ? new HugoFlags(args.passedOn) : undefined;
  const source = args.text('source') ?? flags?.value('source');
  const isLive = args.has('watch');
  const site = args.operands[0] ?? (await usualOutput(source ?? '.', flags));
  if (!isLive) requireFolder(site, '. Run "hugo" first, or have this command do so with --build');
  const options = await readOptions(args, site);
  // With --config, a project need not have a config file of the usual name.
  const named = source === undefined || flags?.value('config') ? source : requireProject(source);
  const project = named ?? findProject(site) ?? (flags && '.');
  const bundles = new HugoBundles(args, site, { ...listingFlags(args), project, flags, isLive, options });
  if (!isLive) return bundles.build().finally(() => bundles.close());
  // Node loses a signal that comes as its last listener goes, as it otherwise would after each write.
  exitOnSignals();
  follow(site, bundles, { json: args.list('json'), mayLackListing: true });
  if (!args.has('quiet')) print(`Watching ${site}. Press Ctrl+C to stop.`);
}

function flagsForHugo(args: Args): HugoFlags {
  const given = new HugoFlags(args.passedOn);
  const [site] = args.operands;
  if (given.has('--renderToMemory', '-M'))
    throw new UsageError('Hugo must write the site to disk, so leave out --renderToMemory');
  if (args.has('build') && given.has('--watch', '-w'))
    throw new UsageError("Hugo's --watch never ends. Use --server");
  if (site && given.value('destination'))
    throw new UsageError("name the folder, or give Hugo's --destination, but not both");
  return given.withDefault('source', args.text('source')).withDefault('destination', site && resolve(site));
}

/** Runs Hugo, and indexes what it builds. */
async function runHugo(args: Args): Promise<void> {
  const isLive = args.has('server');
  const given = flagsForHugo(args);
  const project = given.value('source') ?? '.';
  requireFolder(project);
  // The server builds for "development" unless told otherwise, and our questions must be about the same site.
  const flags = isLive
    ? given.withDefault('environment', process.env.HUGO_ENVIRONMENT || process.env.HUGO_ENV || 'development')
    : given;
  const site = shortPath(await askPublishDir(project, flags));
  const options = await readOptions(args, site);
  const words = isLive ? ['server', ...(await serverFlags(project)), ...given.words] : given.words;
  const bundles = new HugoBundles(args, site, {
    ...listingFlags(args),
    project,
    flags,
    isLive,
    options,
    since: Date.now(),
  });
  const hugo = startHugo(words, isLive);

  let stop: (() => Promise<void>) | undefined;
  try {
    if (isLive) {
      // With --quiet, the server never says that it is ready.
      if (!given.has('--quiet')) await Promise.race([hugo.ready, hugo.exited]);
      stop = follow(site, bundles, { json: args.list('json'), mayLackListing: false });
    }
    process.exitCode = await hugo.exited;
    if (!isLive && process.exitCode === 0) await bundles.build(undefined, performance.now());
  } finally {
    await stop?.();
    await bundles.close();
  }
}

export async function run(args: Args): Promise<void> {
  const [mode, other] = MODES.filter((name) => args.has(name));
  if (other) throw new UsageError(`--${mode} and --${other} do not go together`);
  if (mode === 'init') return init(args.operands[0] ?? args.text('source') ?? '.');
  return mode === 'build' || mode === 'server' ? runHugo(args) : indexOutput(args);
}
