import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { pathFilter } from '../../../indexer/src/face/files.js';
import { createIndexer, type Indexer } from '../../../indexer/src/index.js';
import { Reporter } from '../../shared/reporter.js';
import { counted } from '../../shared/summary.js';
import { detailsReader } from '../entries/details.js';
import { matchEntries } from '../entries/match.js';
import { SourceFiles } from '../entries/source-files.js';
import { unknownCollections } from '../entries/warnings.js';
import { type Note, splitNote } from '../render/note.js';
import { baseOf, indexingOptions, type Site } from '../site.js';
import { changeFinder, type Inputs } from './changes.js';
import { ContentVersions, describeProps } from './content-versions.js';
import { type LivePage, listPages } from './list-pages.js';
import { type DevServer, refreshEntries, vitePath } from './modules.js';
import { openFetcher } from './page-fetcher.js';

interface ReadPage extends Inputs {
  path: string;
  /** Deflated, since every page is kept. Absent when the server answered with a redirect or "not found". */
  html: Buffer | undefined;
  /** How the page stood to its entry when the indexer was given it; absent until then. */
  addedAs?: 'own' | 'quoting' | 'unmatched';
}

/** From this many pages on, the wait is long enough to be announced. */
const MANY_PAGES = 50;

/** A browser gives up on the manifest after 15 s, so a large site is offered in growing parts. */
const SLICE_MS = 9000;

/** After this many failures in a row the route itself is broken, and its other pages can wait. */
const MAX_FAILURES = 10;

/** Astro announces a new route before it serves it. For this long afterwards, "not found" may mean "not yet". */
const ROUTING_MS = 5000;

/** Astro lists its routes anew whenever any file comes or goes, so two lists are compared by what they hold. */
const describeRoutes = ({ routes }: Site) =>
  JSON.stringify(routes.map((route) => [route.pattern, route.entrypoint, route.isPrerendered]));

/** The bundle of the pages that a dev server shows. */
export class LiveIndex {
  /** The entries as the last update found them. */
  content?: ContentVersions;
  private readonly pages = new Map<string, ReadPage>();
  /** The URLs of pages that have changed, kept until each has been read without a failure. */
  private readonly pending = new Set<string>();
  private readonly indexer: Indexer;
  private readonly reporter: Reporter;
  /** Whether the last bundle lacks a change. A changed file need not mean one: Astro may not have loaded it yet. */
  private isBehind = true;
  /** The routes that the last update went by, and until when one of them may yet come to be served. */
  private routes: string;
  private routedBy = 0;
  private hasUnroutedPage = false;

  constructor(
    private readonly site: Site,
    private readonly server: DevServer,
  ) {
    this.indexer = createIndexer({ base: baseOf(site), ...indexingOptions(site) });
    this.reporter = new Reporter(site.logger);
    this.routes = describeRoutes(site);
  }

  /** Whether an update is due though no file has changed since the last: Astro had not caught up with one then. */
  get lacksRoutes(): boolean {
    return this.routes !== describeRoutes(this.site) || this.hasUnroutedPage;
  }

  /** Reads the pages that are new or that changes to `files` have touched. It may yield bundles of a part of them first. */
  async *update(files: Set<string>): AsyncGenerator<Map<string, Uint8Array>> {
    const { site } = this;
    const started = performance.now();
    const routes = describeRoutes(site);
    if (this.routes !== routes) [this.routes, this.routedBy] = [routes, started + ROUTING_MS];
    this.hasUnroutedPage = false;
    refreshEntries(this.server);
    // Taken before the pages are read, so that an edit made meanwhile is seen the next time.
    const content = new ContentVersions(site, this.server);
    this.content = content;
    const stale = await this.findStale(files, content);
    const count = stale.length;
    const publicDir = `${vitePath(fileURLToPath(site.config.publicDir))}/`;
    this.isBehind ||= count > 0 || [...files].some((file) => file.startsWith(publicDir));
    if (!this.isBehind) return;
    if (count >= MANY_PAGES) site.logger.info(`Reading ${counted(count, 'page')}…`);

    await this.readSome(stale, content);
    while (stale.length > 0) {
      site.logger.info(`${counted(stale.length, 'page')} still to read. Until then, search may miss them.`);
      // A fault in these pages is reported by the last build, which has them too.
      const part = await this.build().catch(() => undefined);
      if (part) yield part.files;
      await this.readSome(stale, content);
    }
    const { files: bundle, report, warnings } = await this.build();
    this.reporter.report(report, { started, read: count, warnings });
    this.isBehind = false;
    yield bundle;
  }

  close(): Promise<void> {
    return this.indexer.close();
  }

  /** Forgets the pages that are gone, and gives those to read. */
  private async findStale(files: Set<string>, content: ContentVersions): Promise<LivePage[]> {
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
  private async readSome(pages: LivePage[], content: ContentVersions): Promise<void> {
    if (pages.length === 0) return;
    const fetcher = await openFetcher(this.site, this.server);
    try {
      const failures = new Map<string, number>();
      const deadline = performance.now() + SLICE_MS;
      while (pages.length > 0 && performance.now() < deadline) {
        const { url, path, source, props } = pages.pop() as LivePage;
        this.pending.add(url);
        const failed = failures.get(source) ?? 0;
        if (failed >= MAX_FAILURES) continue;
        const { status, body } = await fetcher
          .fetch(url)
          .catch(() => ({ status: 500, body: Buffer.alloc(0) }));
        failures.set(source, status >= 500 ? failed + 1 : 0);
        if (status >= 500) {
          this.site.logger.warn(`${url} failed to render. Search keeps what it had of the page.`);
          continue;
        }
        if (status === 404 && !this.pages.has(url) && performance.now() < this.routedBy) {
          this.hasUnroutedPage = true;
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
          isGivenEntries: entries.length > 0,
          note,
          used,
          listed,
          html: html && deflateRawSync(html, { level: 1 }),
        });
        this.pending.delete(url);
      }
    } finally {
      fetcher.close();
    }
  }

  /** Gives the indexer the pages that are newly read, or whose entry another page has won or lost, and builds. */
  private async build() {
    const { site, indexer } = this;
    const notes = [...this.pages].flatMap(([url, { note }]): [string, Note][] => (note ? [[url, note]] : []));
    const matches = matchEntries(notes);
    const sources = new SourceFiles(site.config.root);
    const detailsOf = detailsReader(site, sources);

    for (const [url, page] of this.pages) {
      const { path, html, note } = page;
      const match = matches.get(url);
      const addedAs = !match ? 'unmatched' : match.isQuoted ? 'quoting' : 'own';
      if (page.addedAs === addedAs) continue;
      const details = note && (await detailsOf(note, match));
      if (!html || details === false) indexer.remove(url);
      else await indexer.addHtml({ ...details, url, file: path, html: inflateRawSync(html) });
      page.addedAs = addedAs;
    }
    const publicDir = fileURLToPath(site.config.publicDir);
    if (existsSync(publicDir)) await indexer.addSite(publicDir);
    return {
      ...(await indexer.build()),
      warnings: [...unknownCollections(site, matches), ...sources.warnings],
    };
  }
}
