import { createHash } from 'node:crypto';
import type { HtmlInput, Indexer, Options } from '../../indexer/src/index.js';
import { signatureOf } from './page-data.js';

export const hashOf = (content: string | Uint8Array) => createHash('sha1').update(content).digest('base64');

export interface LivePage extends Omit<HtmlInput, 'html' | 'file'> {
  /** The name that errors give. No two pages may share one. */
  file: string;
  /** Changes whenever the HTML does: `hashOf(html)`, or a file's size and time. */
  version: string;
  /** Called only when the page is new or has changed. */
  html(): HtmlInput['html'];
}

interface Given {
  file: string;
  /** Absent for faulty data, which is given again each time, so that its error stays current. */
  signature: string | undefined;
}

/**
 * Keeps an indexer in step with a site that is built again and again, by giving it only the pages that
 * changed. Pages are known by URL, which must be spelt the same way each time.
 */
export class LivePages {
  private readonly given = new Map<string, Given>();

  constructor(
    private readonly indexer: Indexer,
    private readonly options: Pick<Options, 'fields'>,
  ) {}

  /** Makes these the only pages, and gives the number that had to be read. */
  async setAll(pages: LivePage[]): Promise<number> {
    this.keepOnly(new Set(pages.map(({ url }) => url)));
    let read = 0;
    for (const page of pages) if (await this.set(page)) read++;
    return read;
  }

  /** Adds or replaces a built page, and says whether it had to be read. */
  set({ version, html, ...page }: LivePage): Promise<boolean> {
    const details = signatureOf(page, this.options.fields);
    const signature = details && hashOf(version + details);
    return this.setWith(page.url, { file: page.file, signature }, () =>
      this.indexer.addHtml({ ...page, html: html() }),
    );
  }

  /** As `set`, for a page of any kind. `add` gives it to the indexer under the name `file`. */
  async setWith(url: string, page: Given, add: () => unknown): Promise<boolean> {
    const last = this.given.get(url);
    if (last && last.file !== page.file) this.delete(url);
    else if (page.signature && page.signature === last?.signature) return false;
    await add();
    this.given.set(url, page);
    return true;
  }

  delete(url: string): void {
    if (this.given.delete(url)) this.indexer.remove(url);
  }

  keepOnly(urls: { has(url: string): boolean }): void {
    for (const url of this.given.keys()) if (!urls.has(url)) this.delete(url);
  }
}
