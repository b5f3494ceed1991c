/** Adds each kind of source to a collection. */
import { resolve } from 'node:path';
import { BuildError } from '../../common/errors.js';
import type { Options } from '../../options/options.js';
import type { HtmlInput, Indexer, MarkdownInput, PageDetails } from '../../types.js';
import { normalizeUrl, urlFromPath } from '../files/url.js';
import { type FoundFile, walk } from '../files/walk.js';
import { MARKDOWN_EXTENSIONS } from '../markdown/extensions.js';
import { isSkipped } from '../page.js';
import { type Collection, fileKey } from './collection.js';
import { readDetails } from './entry.js';
import { attempt, type Outcome, packPage } from './read.js';

const HTML_EXTENSIONS = ['.html', '.htm', '.xhtml'];

export class Sources {
  /** The folders of built sites. */
  readonly sites = new Set<string>();
  private records = 0;

  constructor(
    private readonly collection: Collection,
    private readonly options: Options,
  ) {}

  async addSite(dir: string, detailsOf?: (url: string) => PageDetails | false | undefined): Promise<void> {
    const source = `site ${resolve(dir)}`;
    for (const found of await this.list(source, dir, HTML_EXTENSIONS)) {
      const { file, path } = found;
      const fileUrl = urlFromPath(path);
      const details = detailsOf?.(fileUrl);
      const url = (details || undefined)?.servedAt ?? fileUrl;
      if (details === false) {
        this.collection.set(
          fileKey(source, path),
          { file, source, url },
          { skipped: 'opted-out', problems: [], warnings: [] },
        );
      } else {
        const entry = this.collection.follow(source, found, 'html', url);
        entry.details = details && readDetails(details, file, this.options.fields, true);
      }
    }
    this.sites.add(resolve(dir));
  }

  addHtml(page: HtmlInput): void {
    const { file = page.url, html } = page;
    checkInput('addHtml', { url: page.url }, { html });
    const { url, ...verdict } = attempt(() => ({ url: normalizeUrl(page.url, file) }));
    if (!url) {
      this.collection.set(file, { file }, verdict);
      return;
    }
    const entry = { file, url, details: readDetails(page, file, this.options.fields, true) };
    this.collection.queue(page.file ?? url, entry, { kind: 'html', file, address: url, content: html });
  }

  async addMarkdown(given: string | MarkdownInput): Promise<void> {
    if (typeof given !== 'string') {
      const { path, markdown } = given;
      checkInput('addMarkdown', { path }, { markdown });
      return this.collection.queue(
        path,
        { file: path },
        { kind: 'markdown', file: path, address: path, content: markdown },
      );
    }
    const source = `markdown ${resolve(given)}`;
    const files = await this.list(source, given, MARKDOWN_EXTENSIONS);
    const { ContentFolder } = await import('../markdown/folder.js');
    const folder = new ContentFolder(
      given,
      files.map(({ path }) => path),
    );
    for (const found of files) {
      this.collection.follow(source, found, 'markdown', found.path, folder.inheritedBy(found.path));
    }
    for (const [path, problems] of folder.problems) {
      this.collection.set(
        fileKey(source, path),
        { file: problems[0].file, source },
        { problems, warnings: [] },
      );
    }
    this.collection.warnings.get(given)?.push(...folder.warnings);
  }

  async addRecords(given: Parameters<Indexer['addRecords']>[0], own: Options['fields']): Promise<void> {
    const { readRecord, readRecordsFile } = await import('../records/index.js');
    const fields = { ...this.options.fields, ...own };
    const source = typeof given === 'string' ? `records ${resolve(given)}` : undefined;
    const add = (file: string, outcome: Outcome) =>
      this.collection.set(`\nrecord ${this.records}`, { file, source }, outcome);
    const read = (record: unknown, file: string) =>
      attempt((warn): Partial<Outcome> => {
        const page = readRecord(record, { file, fields, warn });
        return isSkipped(page) ? page : { packed: packPage(page) };
      }) as Outcome;

    if (typeof given !== 'string') {
      for await (const record of given)
        add(`record ${++this.records}`, read(record, `record ${this.records}`));
      return;
    }
    this.collection.deleteWhere((entry) => entry.source === source);
    this.collection.warnings.set(given, []);
    for await (const item of readRecordsFile(given)) {
      this.records++;
      if ('problem' in item) add(given, { problems: [item.problem], warnings: [] });
      else add(`${given}:${item.line}`, read(item.record, `${given}:${item.line}`));
    }
  }

  /** Walks a folder, and forgets the files that have gone from it. */
  private async list(source: string, dir: string, extensions: readonly string[]): Promise<FoundFile[]> {
    const { include, exclude } = this.options;
    const { files, warnings } = await walk(dir, { extensions, include, exclude });
    const present = new Set(files.map(({ path }) => fileKey(source, path)));
    this.collection.deleteWhere((entry, key) => entry.source === source && !present.has(key));
    this.collection.warnings.set(dir, warnings);
    return files;
  }
}

/** For callers without types: a missing text would otherwise be looked for on disk. */
function checkInput(
  method: string,
  address: Record<string, unknown>,
  content: Record<string, unknown>,
): void {
  const [[addressName, where]] = Object.entries(address);
  const [[contentName, text]] = Object.entries(content);
  if (typeof where === 'string' && (typeof text === 'string' || text instanceof Uint8Array)) return;
  throw new BuildError({
    file: method,
    cause: `needs "${addressName}", a string, and "${contentName}", a string or bytes`,
  });
}
