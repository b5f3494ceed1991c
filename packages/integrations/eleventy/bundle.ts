import { existsSync } from 'node:fs';
import { createIndexer, type Indexer } from '../../indexer/src/index.js';
import { type LivePage, LivePages } from '../shared/live-pages.js';
import { type Log, type Rebuild, Reporter } from '../shared/reporter.js';
import type { Settings } from './settings.js';

/** The search bundle of a site, which a dev server builds again and again. */
export class Bundle {
  private readonly indexer: Indexer;
  private readonly pages: LivePages;
  private readonly reporter: Reporter;
  /** The pages' count of changes when the bundle was last written. */
  private written: number | undefined;

  constructor(
    private readonly settings: Settings,
    log: Log,
    isLive: boolean,
  ) {
    const options = { ...settings.options, buildOnce: !isLive };
    this.indexer = createIndexer(options);
    this.pages = new LivePages(this.indexer, options);
    this.reporter = new Reporter(log);
  }

  /** Makes these the site's pages, and writes the bundle unless the last one has just these. */
  async update(pages: LivePage[], rebuild: Rebuild): Promise<void> {
    const { dir } = this.settings;
    const read = await this.pages.setAll(pages);
    // Under --watch, each Vite build empties the output folder.
    if (this.pages.changes === this.written && existsSync(dir)) this.reporter.warn(rebuild.warnings);
    else this.reporter.report(await this.indexer.write(dir), { ...rebuild, read });
    this.written = this.pages.changes;
  }

  close(): Promise<void> {
    return this.indexer.close();
  }
}
