import { createHash } from 'node:crypto';
import type { HtmlInput, Indexer, IndexerOptions, PageDetails } from '../../indexer/src/index.js';
import { signatureOf } from './page-data.js';
import { areSameSnapshots, type Snapshot, snapshotOf } from './snapshot.js';

/** Up to this length, a text is quicker kept than hashed. */
const SHORT_TEXT = 256;

/** A short text that differs whenever the content does. */
export function hashOf(content: string | Uint8Array): string {
  if (typeof content === 'string' && content.length <= SHORT_TEXT) return JSON.stringify(content);
  return createHash('sha1').update(content).digest('base64');
}

/** Changes when a built page would give another hit or warning. Faulty data has none, nor has a site that is built once. */
export function signatureOfBuilt(
  htmlHash: string,
  details: PageDetails,
  { fields, buildOnce }: IndexerOptions,
): string | undefined {
  const ofDetails = buildOnce ? undefined : signatureOf(details, fields);
  return ofDetails && hashOf(ofDetails) + htmlHash;
}

export interface LivePage {
  url: string;
  /** The name that errors give. No two pages may share one. */
  file: string;
  /** Changes whenever the HTML may have, such as a file's size and time. While it stays, `html` is not called. */
  version: string;
  html(): HtmlInput['html'];
  /** While their snapshot stays the same, they are not read again. */
  details?: PageDetails;
}

/** What the indexer was last given of a page. */
interface Given {
  /** A page without one is given again each time, so that the error of faulty data stays current. */
  signature: string | undefined;
  /** What a built page's signature was made of. */
  text?: { version: string; hash: string };
  details?: Snapshot;
}

/**
 * Keeps an indexer in step with a site that is built again and again, by giving it only the pages that
 * changed. Pages are known by URL, which must be spelt the same way each time.
 */
export class LivePages {
  /** Counts every page that was added, replaced or removed. While it stays, the last bundle is current. */
  changes = 0;
  /** By URL, then by file: a page's translations may share its URL. */
  private readonly given = new Map<string, Map<string, Given>>();

  constructor(
    private readonly indexer: Indexer,
    private readonly options: IndexerOptions,
  ) {}

  /** Makes these the only pages, and gives the number that were new or changed. */
  async setAll(pages: LivePage[]): Promise<number> {
    const urlsByFile = new Map(pages.map(({ file, url }) => [file, url]));
    for (const [url, files] of this.given) {
      if ([...files.keys()].some((file) => urlsByFile.get(file) !== url)) this.delete(url);
    }
    let read = 0;
    for (const page of pages) {
      const details = snapshotOf(page.details);
      if (!this.isCurrent(page, details) && (await this.giveHtml(page, details))) read++;
    }
    return read;
  }

  /** Makes a page of any kind the one at its URL. If it has changed, `add` gives it to the indexer as `file`. */
  setWith(
    url: string,
    { file, signature }: { file: string; signature: string | undefined },
    add: () => unknown,
  ): Promise<boolean> {
    if (!this.given.get(url)?.has(file)) this.delete(url);
    return this.give(url, file, { signature }, add);
  }

  delete(url: string): void {
    if (!this.given.delete(url)) return;
    this.indexer.remove(url);
    this.changes++;
  }

  keepOnly(urls: { has(url: string): boolean }): void {
    for (const url of this.given.keys()) if (!urls.has(url)) this.delete(url);
  }

  private isCurrent({ url, file, version }: LivePage, details: Snapshot): boolean {
    const given = this.given.get(url)?.get(file);
    if (!given?.signature || !given.details) return false;
    return given.text?.version === version && areSameSnapshots(given.details, details);
  }

  private giveHtml(page: LivePage, details: Snapshot): Promise<boolean> {
    const { url, file, version } = page;
    let text = this.given.get(url)?.get(file)?.text;
    let html: HtmlInput['html'] | undefined;
    if (text?.version !== version) {
      html = page.html();
      text = { version, hash: hashOf(html) };
    }
    const signature = signatureOfBuilt(text.hash, page.details ?? {}, this.options);
    return this.give(url, file, { signature, text, details }, () =>
      this.indexer.addHtml({ ...page.details, url, file, html: html ?? page.html() }),
    );
  }

  private async give(url: string, file: string, page: Given, add: () => unknown): Promise<boolean> {
    const files = this.given.get(url) ?? new Map<string, Given>();
    const hasChanged = !page.signature || page.signature !== files.get(file)?.signature;
    if (hasChanged) {
      await add();
      this.changes++;
    }
    this.given.set(url, files.set(file, page));
    return hasChanged;
  }
}
