/** `sitesift inspect`: what a build reads of one page, or why it leaves the page out. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Inspection } from '../../../indexer/src/face/build.js';
import { Args } from '../args.js';
import { UsageError } from '../failure.js';
import { openBundle } from '../open-bundle.js';
import { readOptions } from '../options.js';
import { isBundle } from '../paths.js';
import { printJson } from '../terminal.js';
import { askBuild, readSource } from './inspect/ask.js';
import { type BundleState, printInspection } from './inspect/report.js';

/** Where Astro, Eleventy, Jekyll, Hugo and others put the built site. */
const SITE_FOLDERS = ['dist', 'dist/client', '_site', 'public', 'build', 'site', 'out'];
/** With one of these in the working folder, the bundle may be an integration's work. */
const GENERATOR_CONFIGS = ['astro.config', 'eleventy.config', '.eleventy'].flatMap((name) =>
  ['js', 'mjs', 'cjs', 'ts', 'mts'].map((extension) => `${name}.${extension}`),
);

function findSite(): string {
  const site = SITE_FOLDERS.find((folder) => isBundle(join(folder, 'sitesift')));
  if (site) return site;
  throw new UsageError('no built site with a bundle was found here. Name its folder before the page');
}

/** Whether the bundle that visitors get has the page, which may differ from what a build would now make. */
async function checkBundle(bundle: string, url: string): Promise<BundleState> {
  const search = await openBundle(new Args([bundle], new Map([['base', ['/']]])));
  // Under `trailingSlash: false`, links lack the closing slash.
  const found = await search.existing([url, url.replace(/(?<=.)\/(?=[?#]|$)/, '')]);
  return { bundle, hasPage: found.length > 0 };
}

/** A site may have several bundles, as one for each of Hugo's roles. This is the one that knows the page best. */
function bestOf(inspections: Inspection[]): Inspection {
  const rank = ({ finding, isGuess }: Inspection) =>
    ['indexed', 'failed', 'skipped', 'unread', 'missing'].indexOf(finding.outcome) + (isGuess ? 3.5 : 0);
  return inspections.reduce((best, each) => (rank(each) < rank(best) ? each : best));
}

export async function run(args: Args): Promise<void> {
  const page = args.operands.at(-1);
  if (!page) throw new UsageError("name a page by its URL or its file's path");
  const command = args.text('run');
  let inspection: Inspection;
  let bundle = args.text('bundle');
  let isSecondHand = false;
  if (command) inspection = bestOf(await askBuild(command, page));
  else {
    const source = args.operands.length > 1 ? args.operands[0] : findSite();
    const options = await readOptions(args, source);
    const { inspections, kind } = await readSource(source, page, args, options);
    inspection = bestOf(inspections);
    // Of several bundles, the usual one need not be the one for this page.
    if (inspections.length === 1 && isBundle(options.out)) bundle ??= options.out;
    isSecondHand = kind === 'index' && GENERATOR_CONFIGS.some(existsSync);
  }

  const { finding, problems } = inspection;
  const url = 'url' in finding ? finding.url : undefined;
  const state = bundle && url ? await checkBundle(bundle, url) : undefined;
  if (args.has('json')) printJson({ ...inspection, inBundle: state?.hasPage });
  else printInspection(page, inspection, { state, isSecondHand });
  const isFound = finding.outcome === 'indexed' && state?.hasPage !== false && problems.length === 0;
  process.exitCode = isFound ? 0 : 1;
}
