import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { describeProblem } from '../../../indexer/src/common/errors.js';
import { createIndexer } from '../../../indexer/src/index.js';
import { pathFilter } from '../../../indexer/src/sources/files/globs.js';
import type { Indexer } from '../../../indexer/src/types.js';
import { collectionWarnings, detailsOf } from '../details.js';
import { type Match, matchEntries } from '../join.js';
import { splitNote } from '../noted-page.js';
import type { Note } from '../render/note.js';
import { baseOf, indexingOptions, type Site } from '../site.js';
import { SourceFiles } from '../source-files.js';
import { countPages } from '../summary.js';
import { changeFinder, type Inputs } from './changes.js';
import { Content, describeProps } from './content.js';
import { type DevServer, vitePath } from './modules.js';
import { type LivePage, listPages } from './pages.js';
import { openReader } from './reader.js';

interface ReadPage extends Inputs {
  path: string;
  /** Deflated, since every page is kept. Absent when the server answered with a redirect or "not found". */
  html: Buffer | undefined;
  /** Says how the indexer was given the page; absent until it has been. */
  addedAs?: string;
}

/** From this many pages on, the wait is long enough to be announced. */
const MANY_PAGES = 50;

/** A browser gives up on the manifest after 15 s, so a large site is offered in growing parts. */
const SLICE_MS = 9000;

/** After this many failures in a row the route itself is broken, and its other pages can wait. */
const MAX_FAILURES = 10;

/** The bundle of the pages that a dev server shows. */
export class LiveIndex {
  private readonly pages = new Map<string, ReadPage>();
  /** The URLs that are known to be behind, until they have been read. */
  private readonly pending = new Set<string>();
  private readonly indexer: Indexer;
  /** Whether the last bundle lacks a change. A save is seen twice, and the first time Astro has yet to load it. */
  private isBehind = true;
  private warned = new Set<string>();

  constructor(
    private readonly site: Site,
    private readonly server: DevServer,
  ) {
    this.indexer = createIndexer({ base: baseOf(site), ...indexingOptions(site) });
  }

  /** Reads the pages that are new or that changes to `files` have touched. The last bundle is the whole one. */
  async *update(files: Set<string>): AsyncGenerator<Map<string, Uint8Array>> {
    const { site } = this;
    const started = performance.now();
    // Taken before the pages are read, so that an edit made meanwhile is seen the next time.
    const content = new Content(site, this.server);
    const stale = await this.findStale(files, content);
    const count = stale.length;
    const publicDir = `${vitePath(fileURLToPath(site.config.publicDir))}/`;
    this.isBehind ||= count > 0 || [...files].some((file) => file.startsWith(publicDir));
    if (!this.isBehind) return;
    if (count >= MANY_PAGES) site.logger.info(`Reading ${countPages(count)}…`);

    for (await this.read(stale, content); stale.length > 0; await this.read(stale, content)) {
      site.logger.info(`${countPages(stale.length)} still to read. Until then, search may miss them.`);
      const part = await this.build().catch(() => undefined);
      if (part) yield part.files;
    }
    const { files: bundle, report, matches } = await this.build();

    const warnings = [...collectionWarnings(site, matches), ...report.warnings.map(describeProblem)];
    for (const warning of warnings) if (!this.warned.has(warning)) site.logger.warn(warning);
    this.warned = new Set(warnings);
    if (count > 0) {
      const time = Math.round(performance.now() - started);
      site.logger.info(`Read ${countPages(count)} in ${time} ms; ${countPages(report.pages)} to search.`);
    }
    this.isBehind = false;
    yield bundle;
  }

  close(): Promise<void> {
    return this.indexer.close();
  }

  /** Forgets the pages that are gone, and gives those to read. */
  private async findStale(files: Set<string>, content: Content): Promise<LivePage[]> {
    const known = [...this.pages.values()];
    await content.load(known.flatMap(({ used, listed }) => [...used.keys(), ...listed.keys()]));
    const hasChanged = changeFinder(this.site, this.server, files, content, known);
    const { pages: live, broken } = await listPages(this.site, this.server);

    for (const [url, page] of this.pages) {
      if (!live.has(url) && !broken.has(page.source)) {
        this.pages.delete(url);
        this.pending.delete(url);
        this.indexer.remove(url);
        this.isBehind = true;
      } else if (hasChanged(page)) {
        this.pending.add(url);
      }
    }
    const { include, exclude } = this.site.settings.indexing;
    const filter = pathFilter(include, exclude);
    return [...live.values()].filter(({ url, path, source, props }) => {
      const last = this.pages.get(url);
      const isCurrent = last?.source === source && last.shape === describeProps(props).shape;
      return filter.takes(path) && (!isCurrent || this.pending.has(url));
    });
  }

  /** Takes pages off the end of the list and reads them, for one slice of time. */
  private async read(pages: LivePage[], content: Content): Promise<void> {
    if (pages.length === 0) return;
    const reader = await openReader(this.site, this.server);
    try {
      const failures = new Map<string, number>();
      const deadline = performance.now() + SLICE_MS;
      while (pages.length > 0 && performance.now() < deadline) {
        const { url, path, source, props } = pages.pop() as LivePage;
        this.pending.add(url);
        const failed = failures.get(source) ?? 0;
        if (failed >= MAX_FAILURES) continue;
        const { status, body } = await reader.read(url).catch(() => ({ status: 500, body: Buffer.alloc(0) }));
        failures.set(source, status >= 500 ? failed + 1 : 0);
        if (status >= 500) {
          this.site.logger.warn(`${url} failed to render. Search keeps what it had of the page.`);
          continue;
        }
        const { html, note } = status === 200 ? splitNote(body) : { html: undefined, note: undefined };
        const { shape, entries } = describeProps(props);
        const [uses, lists] = [note?.uses ?? [], [...(note?.lists ?? []), ...entries]];
        await content.load([...uses, ...lists]);
        const [used, listed] = [uses, lists].map(
          (keys) => new Map(keys.map((key) => [key, content.versions.get(key)])),
        );
        this.pages.set(url, {
          path,
          source,
          shape,
          note,
          used,
          listed,
          html: html && deflateRawSync(html, { level: 1 }),
        });
        this.pending.delete(url);
      }
    } finally {
      reader.close();
    }
  }

  private async build() {
    const notes = [...this.pages].flatMap(([url, { note }]): [string, Note][] => (note ? [[url, note]] : []));
    const matches = matchEntries(notes);
    const sources = new SourceFiles(fileURLToPath(this.site.config.root));
    for (const [url, page] of this.pages) await this.add(url, page, matches.get(url), sources);
    const publicDir = fileURLToPath(this.site.config.publicDir);
    if (existsSync(publicDir)) await this.indexer.addSite(publicDir);
    return { ...(await this.indexer.build()), matches };
  }

  /** Gives the indexer a page that is newly read, or whose entry another page has won or lost. */
  private async add(
    url: string,
    page: ReadPage,
    match: Match | undefined,
    sources: SourceFiles,
  ): Promise<void> {
    const { path, html, note } = page;
    const addedAs = String(match?.isQuoted);
    if (page.addedAs === addedAs) return;
    const details = note && (await detailsOf(this.site, sources, note, match));
    if (!html || details === false) this.indexer.remove(url);
    else await this.indexer.addHtml({ ...details, url, file: path, html: inflateRawSync(html) });
    page.addedAs = addedAs;
  }
}
