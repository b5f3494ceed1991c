import { stampOf } from '../shared/stamp.js';
import { createQueue } from '../shared/turns.js';
import { Bundle } from './bundle.js';
import type { AfterEvent, BuildEvent, EleventyConfig, ServerOptions, TransformContext } from './host.js';
import { isHtml } from './html-files.js';
import { addLoader } from './loader.js';
import { forEleventy, logFailure, logTo } from './log.js';
import { type Site, SitePages } from './pages.js';
import { findConfigFiles, loadSettings, type PluginOptions, type Settings } from './settings.js';
import { SourceWatcher } from './source-watcher.js';
import { runAfterVite, serveAheadOfVite } from './vite.js';

const OWN_SERVER = '@11ty/eleventy-dev-server';

/** Eleventy's own rule for when its dev server serves passthrough files from where they lie. */
function emulatesCopies(eleventy: EleventyConfig, { runMode }: BuildEvent): boolean {
  const { serverPassthroughCopyBehavior: behavior, serverOptions } = eleventy;
  return (
    runMode === 'serve' && behavior === 'passthrough' && (serverOptions.module ?? OWN_SERVER) === OWN_SERVER
  );
}

/** Hooks into Eleventy's builds: settings before the first, the loader during each, and the bundle after. */
export function install(eleventy: EleventyConfig, options: PluginOptions): void {
  const pages = new SitePages(eleventy);
  const watcher = new SourceWatcher(onSourceChange);
  const queue = createQueue();
  let build: BuildEvent;
  let configStamp: string | undefined;
  let settings: Settings;
  let site: Site;
  let server: ServerOptions | undefined;
  let isUnderVite: boolean | undefined;
  let bundle: Bundle | undefined;
  let hasWritten = false;
  /** From the start of a build until one succeeds, the output folder is not to be trusted. */
  let isBuilding = false;

  /** A source can change during an update, so work on the bundle takes turns. */
  const inTurn = (task: () => Promise<void>) =>
    queue(task).catch((error) => Promise.reject(forEleventy(error)));

  /** Eleventy watches a config file that is there from the start. One that is made later is ours to follow. */
  const isConfigWatched = findConfigFiles().length > 0;
  const stampOfConfig = () => (isConfigWatched ? '' : findConfigFiles().map(stampOf).join());

  async function readSettings(): Promise<void> {
    const stamp = stampOfConfig();
    if (stamp === configStamp) return;
    const outputDir = build.directories.output;
    settings = await loadSettings(eleventy, options, outputDir);
    configStamp = stamp;
    await bundle?.close();
    bundle = undefined;

    isUnderVite ??= runAfterVite(eleventy, afterBuild);
    if (isUnderVite && server) serveAheadOfVite(server, settings);
    const { path, addsLoader } = settings;
    const loader = addsLoader && path !== undefined ? { bundle: path, isUnderVite } : undefined;
    site = {
      options: settings.options,
      inputDir: build.directories.input,
      outputDir,
      isLive: build.runMode !== 'build',
      loader,
      isUnderVite,
      isEmulated: emulatesCopies(eleventy, build),
    };
  }

  function beforeBuild(event: BuildEvent): Promise<void> {
    return inTurn(() => {
      build = event;
      isBuilding = true;
      return readSettings();
    });
  }

  function transform(this: TransformContext, content: unknown): unknown {
    const path = this.page.outputPath;
    if (!site?.loader || !path || this.baseHref || typeof content !== 'string') return content;
    return isHtml(path, () => content) ? addLoader(content, path, site.loader) : content;
  }

  async function afterBuild({ outputMode, results }: AfterEvent): Promise<void> {
    // Having neither rendered nor copied a page is the only sign of --dryrun.
    hasWritten ||= outputMode === 'fs' && (results.length > 0 || pages.hasCopies(site));
    if (!hasWritten || outputMode !== 'fs') return;
    try {
      await inTurn(async () => {
        const started = performance.now();
        await pages.readBuild(site);
        isBuilding = false;
        await update(started);
      });
    } finally {
      if (!site.isLive) await close();
    }
  }

  /** Writes the bundle. Under a dev server, it first sees to what has changed since the last build began. */
  async function update(started: number): Promise<void> {
    if (site.isLive) {
      await readSettings();
      await pages.readBuild(site);
      watcher.follow(pages.sourceFolders(site).add('.'));
    }
    bundle ??= new Bundle(settings, logTo(eleventy.logger), site.isLive);
    process.off('beforeExit', close).once('beforeExit', close);
    await bundle.update(pages.list(site), { started, warnings: pages.warnings });
  }

  function onSourceChange(): void {
    inTurn(async () => {
      if (bundle && !isBuilding) await update(performance.now());
    }).catch((error) => logFailure(eleventy.logger, error));
  }

  function close(): Promise<void> {
    process.off('beforeExit', close);
    return inTurn(async () => {
      watcher.close();
      await bundle?.close();
      bundle = undefined;
    });
  }

  for (const name of findConfigFiles()) eleventy.addWatchTarget(`./${name}`, { resetConfig: true });
  eleventy.on('eleventy.config', (config) => {
    server = config.getConfig().serverOptions;
  });
  eleventy.on('eleventy.before', beforeBuild);
  // A plugin's transforms run after HtmlBasePlugin's, which would add the path prefix a second time.
  eleventy.addTransform('sitesift', transform);
  eleventy.on('eleventy.after', afterBuild);
  // Eleventy is about to load its config again, and this plugin with it.
  eleventy.on('eleventy.reset', close);
}
