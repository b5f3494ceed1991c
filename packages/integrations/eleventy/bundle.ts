import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { createIndexer, type Indexer, type Options, type Report } from '../../indexer/src/index.js';
import { pathFilter } from '../../indexer/src/sources/files/globs.js';
import { normalizeUrl } from '../../indexer/src/sources/files/url.js';
import { hashOf, LivePages } from '../shared/live-pages.js';
import type { SitePage } from './pages.js';

/** The search bundle of a site that is built again and again. */
export class Bundle {
  private readonly indexer: Indexer;
  private readonly pages: LivePages;

  constructor(private readonly options: Options) {
    this.indexer = createIndexer(options);
    this.pages = new LivePages(this.indexer, options);
  }

  /** Makes these the site's pages, and gives the number that were new or changed and so had to be read. */
  setPages(pages: SitePage[], outputDir: string): Promise<number> {
    const { takes } = pathFilter(this.options.include, this.options.exclude);
    return this.pages.setAll(
      pages
        // With --ignore-initial, Eleventy knows of pages that it has not written.
        .filter(
          ({ output }) => takes(relative(outputDir, output).replaceAll('\\', '/')) && existsSync(output),
        )
        .map(({ output, details, ...page }) => {
          const url = normalizeUrl(page.url.replace(/[?#]/g, encodeURIComponent), output);
          const html = () => readFileSync(output);
          return { url, file: `${page.source} (${url})`, version: hashOf(html()), html, ...details };
        }),
    );
  }

  write(dir: string): Promise<Report> {
    return this.indexer.write(dir);
  }

  close(): Promise<void> {
    return this.indexer.close();
  }
}
