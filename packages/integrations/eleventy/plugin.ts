import { Reporter } from '../shared/reporter.js';
import { createQueue } from '../shared/turns.js';
import { Bundle } from './bundle.js';
import { watchDeletions } from './deletions.js';
import type { EleventyConfig } from './host.js';
import { addLoader } from './loader.js';
import { forEleventy, logFailure, logTo } from './log.js';
import { isHtmlFile, type SitePage, trackPages } from './pages.js';
import { loadSettings, type PluginOptions, type Settings } from './settings.js';

export function install(eleventy: EleventyConfig, options: PluginOptions): void {
  const listPages = trackPages(eleventy);
  let settings: Settings;
  let bundle: Bundle | undefined;
  let stopWatching: (() => void) | undefined;
  let hasWritten = false;
  let reporter: Reporter;
  const queue = createQueue();

  /** A deletion can arrive during a build, so work on the bundle takes turns. */
  const inTurn = (task: () => Promise<void>) =>
    queue(task).catch((error) => Promise.reject(forEleventy(error)));

  async function update(pages: SitePage[], outputDir: string): Promise<void> {
    const started = performance.now();
    if (!bundle) {
      bundle = new Bundle(settings.options);
      reporter = new Reporter(logTo(eleventy.logger));
      process.once('beforeExit', close);
    }
    const read = await bundle.setPages(pages, outputDir);
    reporter.report(await bundle.write(settings.dir), { started, read });
  }

  function close(): Promise<void> {
    process.off('beforeExit', close);
    stopWatching?.();
    return inTurn(async () => {
      await bundle?.close();
      bundle = undefined;
    });
  }

  eleventy.on('eleventy.before', ({ directories }) =>
    inTurn(async () => {
      stopWatching?.();
      settings ??= await loadSettings(eleventy, options, directories.output);
    }),
  );

  // A plugin's transforms run after HtmlBasePlugin's, which would add the path prefix a second time.
  eleventy.addTransform('sitesift', function (content) {
    const isPage = typeof content === 'string' && isHtmlFile(this.page.outputPath) && !this.baseHref;
    return isPage && settings?.loaderPath !== undefined ? addLoader(content, settings.loaderPath) : content;
  });

  eleventy.on('eleventy.after', async ({ directories: { output }, outputMode, results, runMode }) => {
    // Having no results is the only sign of --dryrun.
    hasWritten ||= outputMode === 'fs' && results.length > 0;
    if (!hasWritten || outputMode !== 'fs') return;
    const pages = listPages(output);
    if (runMode === 'build') return inTurn(() => update(pages, output)).finally(close);

    stopWatching = watchDeletions(
      pages.map(({ source }) => source),
      (deleted) => {
        const remaining = pages.filter(({ source }) => !deleted.has(source));
        inTurn(() => update(remaining, output)).catch((error) => logFailure(eleventy.logger, error));
      },
    );
    await inTurn(() => update(pages, output));
  });

  // Eleventy is about to load its config again, and this plugin with it.
  eleventy.on('eleventy.reset', close);
}
