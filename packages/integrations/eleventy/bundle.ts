import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { BuildError } from '../../indexer/src/common/errors.js';
import { createIndexer } from '../../indexer/src/index.js';
import type { Options } from '../../indexer/src/options/options.js';
import { readData } from '../../indexer/src/sources/data/index.js';
import { pathFilter } from '../../indexer/src/sources/files/globs.js';
import { normalizeUrl } from '../../indexer/src/sources/files/url.js';
import type { Indexer, Report } from '../../indexer/src/types.js';
import type { SitePage } from './pages.js';

/** The search bundle of a site that is built again and again. */
export class Bundle {
  private readonly indexer: Indexer;
  /** By URL, of the pages that the indexer has. */
  private signatures = new Map<string, string | undefined>();

  constructor(private readonly options: Options) {
    this.indexer = createIndexer(options);
  }

  /** Makes these the site's pages, and gives the number that were new or changed and so had to be read. */
  async setPages(pages: SitePage[], outputDir: string): Promise<number> {
    const { takes } = pathFilter(this.options.include, this.options.exclude);
    const stale = new Map(this.signatures);
    let read = 0;
    for (const { output, details, ...page } of pages) {
      // With --ignore-initial, Eleventy knows of pages that it has not written.
      if (!takes(relative(outputDir, output).replaceAll('\\', '/')) || !existsSync(output)) continue;
      const url = normalizeUrl(page.url.replace(/[?#]/g, encodeURIComponent), output);
      const html = readFileSync(output);
      const signature = this.sign(html, details);
      if (stale.delete(url)) {
        if (signature && signature === this.signatures.get(url)) continue;
        this.indexer.remove(url);
      }
      // The indexer tells pages apart by this name, and one template may make many.
      const file = `${page.source} (${url})`;
      await this.indexer.addHtml({ url, html, file, ...details });
      this.signatures.set(url, signature);
      read++;
    }
    for (const url of stale.keys()) {
      this.indexer.remove(url);
      this.signatures.delete(url);
    }
    return read;
  }

  write(dir: string): Promise<Report> {
    return this.indexer.write(dir);
  }

  close(): Promise<void> {
    return this.indexer.close();
  }

  /** Eleventy rewrites unchanged pages, so a file's time says nothing. Faulty data has no signature. */
  private sign(html: Buffer, { data = {}, collections }: SitePage['details']): string | undefined {
    try {
      const patch = readData(data, { file: '', fields: this.options.fields, warn() {}, drafts: true });
      return createHash('sha1')
        .update(html)
        .update(JSON.stringify([patch, collections]))
        .digest('base64');
    } catch (error) {
      if (error instanceof BuildError) return undefined;
      throw error;
    }
  }
}
