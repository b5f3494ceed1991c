/** The files in Hugo's output folder, and the URLs at which they are served. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type FoundFile, urlFromPath, walk } from '../../indexer/src/face/files.js';
import type { Problem } from '../../indexer/src/index.js';

export type { FoundFile };

/** An HTML file. Its `size` and `mtimeMs` follow the file as Hugo rewrites it. */
export interface BuiltFile {
  url: string;
  found: FoundFile;
}

export const isHtml = (path: string) => /\.html?$/i.test(path);

/** The same for every way to write one page's URL: `/caf%C3%A9/index.html` and `/café/` give `/café`. */
export const spelling = (url: string) =>
  url
    .replace(/[?#].*/, '')
    .replace(/(%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    .replace(/\/(index\.html?)?$/i, '')
    .normalize();

/** One site's files: the whole output, or one language's folder where each language has its own host. */
export class SiteFiles {
  readonly pages: BuiltFile[];
  private readonly byUrl: Map<string, BuiltFile>;

  /** `folder` is the site's place in the output, such as `en/`, and `dir` the same on disk. */
  constructor(
    readonly dir: string,
    readonly files: FoundFile[],
    private readonly folder = '',
  ) {
    const html = files.filter(({ path }) => isHtml(path));
    this.pages = html.map((found) => ({ found, url: urlFromPath(this.pathOf(found)) }));
    this.byUrl = new Map(this.pages.map((page) => [spelling(page.url), page]));
  }

  pathOf(found: FoundFile): string {
    return found.path.slice(this.folder.length);
  }

  /** Empty for a file outside the site, as one named with `--json` may be. */
  pathOfFile(file: string): string {
    const found = this.files.find((each) => each.file === file);
    return found ? this.pathOf(found) : '';
  }

  fileAt(path: string): FoundFile | undefined {
    return this.files.find((found) => found.path === this.folder + path);
  }

  pageAt(url: string): BuiltFile | undefined {
    return this.byUrl.get(spelling(url));
  }
}

/** Lists the output folder, and keeps that list current without walking it again for each edit. */
export class OutputFolder {
  /** A new object whenever the folder has been walked. */
  whole: SiteFiles;
  warnings: Problem[] = [];
  private byPath = new Map<string, FoundFile>();

  constructor(private readonly dir: string) {
    this.whole = new SiteFiles(dir, []);
  }

  /** `changed` holds absolute paths. Without it, or if a file came or went, the folder is walked. */
  async refresh(changed?: string[]): Promise<void> {
    if (changed?.every((path) => this.update(path))) return;
    this.byPath.clear();
    const { files, warnings } = await walk(this.dir, { extensions: ['json', 'js', 'html', 'htm', 'xml'] });
    [this.whole, this.warnings] = [new SiteFiles(this.dir, files), warnings];
    this.byPath = new Map(files.map((found) => [resolve(found.file), found]));
  }

  private update(path: string): boolean {
    const known = this.byPath.get(path);
    const stats = known && statSync(path, { throwIfNoEntry: false });
    if (!known || !stats?.isFile()) return false;
    [known.size, known.mtimeMs] = [stats.size, stats.mtimeMs];
    return true;
  }
}
