/** Lists the pages of an Eleventy site: those that templates make, and those that are copied. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { placesSharing } from '../../indexer/src/face/build.js';
import { normalizeUrl, pathFilter, urlFromPath } from '../../indexer/src/face/files.js';
import type { Options, PageDetails, Problem } from '../../indexer/src/index.js';
import type { LivePage } from '../shared/live-pages.js';
import { stampOf } from '../shared/stamp.js';
import { Copies, type CopyContext } from './copies.js';
import { trackCascades } from './data/cascades.js';
import { describePages } from './data/index.js';
import type { Cascade, EleventyConfig } from './host.js';
import { hasHtmlName, isHtml, withoutServerCode } from './html-files.js';
import type { Loader } from './loader.js';

interface SitePage {
  /** Without the path prefix. */
  url: string;
  /** The template or the copied file. */
  source: string;
  output: string;
  details?: PageDetails;
}

export interface Site extends CopyContext {
  options: Options;
  inputDir: string;
  /** Under --serve or --watch. */
  isLive: boolean;
  /** Absent when pages get no loader. */
  loader: Loader | undefined;
}

function isPage({ page: { url, outputPath } }: Cascade): boolean {
  if (!url || !outputPath) return false;
  return isHtml(outputPath, () => (existsSync(outputPath) ? readFileSync(outputPath, 'utf8') : ''));
}

function readPage(file: string): Uint8Array {
  const bytes = readFileSync(file);
  return hasHtmlName(file) ? bytes : Buffer.from(withoutServerCode(file, bytes.toString('latin1')), 'latin1');
}

/** The language that a page declares, roughly. It only decides which URL a page gets. */
function declaredLanguage({ output, details }: SitePage): string {
  const [, tag = details?.data?.lang] =
    /<html\b[^>]*\slang=["']?([a-z]+)/i.exec(readFileSync(output, 'latin1')) ?? [];
  return typeof tag === 'string' ? tag.toLowerCase().split('-')[0] : '';
}

/**
 * `addUrlTransform` can give `about.en.html` and `about.es.html` one URL, where the host picks by language.
 * Each is in its own language's index, so both keep it. Other pages that share a URL get their files' own.
 */
function separateUrls(pages: SitePage[], { outputDir, options }: Site): SitePage[] {
  const separate = [...pages];
  for (const sharing of placesSharing(pages.map(({ url }) => url))) {
    const languages = new Set(sharing.map((at) => declaredLanguage(pages[at])));
    if (languages.size === sharing.length && !languages.has('') && !options.language) continue;
    for (const at of sharing)
      separate[at] = { ...pages[at], url: urlFromPath(relative(outputDir, pages[at].output)) };
  }
  return separate;
}

/** Follows Eleventy's builds, and knows the site's pages as of the last one. */
export class SitePages {
  /** About the data of the last build. */
  warnings: (Problem | string)[] = [];
  private readonly getCascades: () => Cascade[];
  private readonly copies: Copies;
  private cascades: Cascade[] = [];
  private options: Options | undefined;
  private rendered: SitePage[] = [];

  constructor(private readonly eleventy: EleventyConfig) {
    this.getCascades = trackCascades(eleventy);
    this.copies = new Copies(eleventy);
  }

  hasCopies(site: Site): boolean {
    return this.copies.list(site).length > 0;
  }

  /** Takes in the last build, which must have succeeded, unless it is known already. */
  async readBuild({ options }: Site): Promise<void> {
    const all = this.getCascades();
    if (all === this.cascades && options === this.options) return;
    [this.cascades, this.options] = [all, options];
    const cascades = all.filter(isPage);
    const { details, warnings } = await describePages(cascades, options);
    this.warnings = warnings;
    this.rendered = cascades.map(({ page }, at) => ({
      url: normalizeUrl(String(page.url).replace(/[?#]/g, encodeURIComponent), page.inputPath),
      source: page.inputPath,
      output: join(String(page.outputPath)),
      details: details[at],
    }));
  }

  /** The last build's pages, less those whose template was deleted during or after it. */
  private remaining({ inputDir, isLive }: Site): SitePage[] {
    // A single build has published every page, though a plugin may have tidied its template away.
    if (!isLive) return this.rendered;
    const names = Object.keys(this.eleventy.virtualTemplates ?? {});
    const virtual = new Set(names.map((name) => resolve(inputDir, name)));
    return this.rendered.filter(({ source }) => existsSync(source) || virtual.has(resolve(source)));
  }

  /** The pages as they are now. It gives copies their loader. */
  list(site: Site): LivePage[] {
    const byOutput = new Map<string, SitePage>();
    for (const page of this.remaining(site)) byOutput.set(page.output, page);
    for (const copy of this.copies.list(site)) {
      if (byOutput.has(copy.output)) continue;
      this.copies.finish(copy, site, site.loader);
      byOutput.set(copy.output, { ...copy, url: urlFromPath(copy.url) });
    }

    const { include, exclude } = site.options;
    const { takes } = pathFilter(include, exclude);
    const wanted = [...byOutput.values()].filter(
      ({ output }) => !(include || exclude) || takes(relative(site.outputDir, output).replaceAll(sep, '/')),
    );
    const stamps = new Map(wanted.map(({ output }) => [output, stampOf(output)]));
    // With --ignore-initial, Eleventy knows of pages that it has not written.
    const pages = wanted.filter(({ output }) => stamps.get(output));
    return separateUrls(pages, site).map(({ url, source, output, details }) => ({
      url,
      // The indexer tells pages apart by this name, and one template may make many.
      file: `${source} (${output})`,
      version: stamps.get(output) as string,
      html: () => readPage(output),
      details,
    }));
  }

  /** The folders in which a change may add, change or remove a page with no build. */
  sourceFolders(site: Site): Set<string> {
    const sources = [...this.rendered, ...this.copies.list(site)].map(({ source }) => source);
    const folders = [...new Set([...sources.map((file) => dirname(file)), ...this.copies.servedFolders()])];
    return new Set(folders.filter((folder) => existsSync(folder)));
  }
}
