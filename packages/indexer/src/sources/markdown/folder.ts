/** Finds, on disk, what the pages of a content folder inherit from the files around them. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { compareText } from '../../common/compare.js';
import { BuildError, type Problem } from '../../common/errors.js';
import { isRecord, Lookup } from '../data/lookup.js';
import { readText } from '../files/decode.js';
import { readProblem } from '../files/faults.js';
import { parseJson } from '../files/json.js';
import { Cascades, inherit, isSectionName } from './cascade.js';
import { isMarkdownFile } from './extensions.js';
import { readFrontMatter } from './front-matter.js';
import { type Inherited, isUnrendered } from './inherited.js';
import { defaultJekyllPlace } from './jekyll.js';
import { JekyllConfig } from './jekyll-config.js';
import { placeOf, splitPath } from './place.js';
import { parseYaml } from './yaml.js';

type Data = Record<string, unknown>;

const DATA_SCRIPT = /\.11tydata\.[cm]?[jt]s$/;

/** Reads the files that speak for others. It lists folders itself, since a file that `include` or `exclude` leaves out still speaks for its neighbours. */
export class ContentFolder {
  /** By the path of the file at fault. */
  readonly problems = new Map<string, Problem[]>();
  readonly warnings: Problem[] = [];
  /** The names in each folder that leads to a page, by its path with a closing slash. */
  private readonly names = new Map<string, Set<string>>();
  private readonly cascades: Cascades;
  /** Folders with an `_index` file, which only Hugo's sites have. */
  private readonly sections = new Set<string>();
  /** Hugo's leaf bundles that are not rendered. The files in them are no pages either. */
  private readonly headless = new Set<string>();
  /** What Eleventy's data files say about each folder. */
  private readonly folderData = new Map<string, Data[]>();
  private readonly jekyll: JekyllConfig | undefined;
  /** The way from a Jekyll site's root to the folder: `_posts/` if only that is read, else nothing. */
  private readonly fromRoot: string;
  private readonly hasTranslations: boolean;

  constructor(
    private readonly dir: string,
    pages: string[],
  ) {
    for (const folder of new Set(pages.flatMap(foldersAbove))) this.list(folder);
    // Hugo takes a file without a suffix to be English, unless there is an `a.en.md` beside an `a.md`.
    const isTranslated = [...this.names.values()].some((names) =>
      [...names].some((name) => /\.en\.\w+$/.test(name) && names.has(name.replace(/\.en(?=\.\w+$)/, ''))),
    );
    this.cascades = new Cascades({ language: isTranslated ? '' : 'en' });
    for (const [folder, names] of this.names) {
      for (const name of names) this.readFile(folder, name, names);
      this.folderData.set(folder, this.readDataFiles(folder, basename(resolve(dir, folder))));
    }
    this.warnOfParts(pages);
    this.hasTranslations = pages.some((path) => placeOf(path).language);
    const name = basename(resolve(dir));
    this.fromRoot = name.startsWith('_') ? `${name}/` : '';
    this.jekyll = this.readJekyllConfig();
  }

  private readJekyllConfig(): JekyllConfig | undefined {
    const path = ['_config.yml', '_config.yaml']
      .map((name) => (this.fromRoot ? `../${name}` : name))
      .find((each) => existsSync(join(this.dir, each)));
    if (!path) return undefined;
    const config = this.attempt(path, (file) => parseYaml(readText(file, 'text'), { file }));
    return new JekyllConfig(isRecord(config) ? config : {});
  }

  /** Files under a cascade of `render: never` are mostly snippets that other pages include, so they stay indexed. */
  private warnOfParts(pages: string[]): void {
    const parts = pages.filter((path) => isUnrendered(new Lookup(this.cascades.inheritedBy(path))));
    const folders = new Set(parts.map((path) => foldersAbove(path).at(-1) as string));
    for (const folder of folders) {
      if (foldersAbove(folder).some((each) => each !== folder && folders.has(each))) continue;
      const cause = `a cascade tells Hugo not to render files here, so their hits may lead nowhere. To leave them out, exclude "${folder}**"`;
      this.warnings.push({ file: join(this.dir, folder), cause });
    }
  }

  inheritedBy(path: string): Inherited {
    const above = foldersAbove(path);
    const folder = above[above.length - 1];
    const stem = path.slice(folder.length).replace(/\.\w+$/, '');
    const isFolderData = stem === basename(resolve(this.dir, folder));
    const files = [
      ...(isFolderData ? [] : this.readDataFiles(folder, stem)),
      ...above.toReversed().flatMap((each) => this.folderData.get(each) ?? []),
    ];
    const inSite = this.fromRoot + path;
    const handedDown = [...files, this.cascades.inheritedBy(path), this.jekyll?.defaultsFor(inSite) ?? {}];
    const isHeadless = above.some((each) => this.headless.has(each)) && !isBundleIndex(path);
    return {
      values: handedDown.reduce(inherit, {}),
      tags: files.toReversed().flatMap(({ tags }) => tags ?? []),
      whyUnbuilt: isHeadless
        ? 'the index file of its folder is not rendered'
        : this.jekyll?.whyUnbuilt(inSite),
      jekyll: this.jekyll?.placeOf(inSite) ?? defaultJekyllPlace(inSite),
      hasTranslations: this.hasTranslations,
    };
  }

  private list(folder: string): void {
    this.attempt(folder, (file) => {
      try {
        this.names.set(folder, new Set(readdirSync(file).sort(compareText)));
      } catch (error) {
        throw new BuildError(readProblem(file, error));
      }
    });
  }

  private readFile(folder: string, name: string, names: Set<string>): void {
    const path = folder + name;
    if (DATA_SCRIPT.test(name)) {
      const cause = 'is not run, so drafts and other data that it sets are not seen. Use the Eleventy plugin';
      this.warnings.push({ file: join(this.dir, path), cause });
    }
    if (!/^_?index\./i.test(name) || !isMarkdownFile(name)) return;
    const frontMatter = (file: string) => readFrontMatter(readText(file, 'text'), file).data;
    if (isSectionName(splitPath(name).name)) {
      this.sections.add(folder);
      this.attempt(path, (file) => this.cascades.addPage(path, frontMatter(file), file));
    } else if (folder && names.size > 1 && isBundleIndex(name) && !this.sections.has(folder)) {
      // Its faults are reported when it is read as a page.
      const data = this.attempt(path, frontMatter, 'ignore');
      if (data && isUnrendered(new Lookup(data))) this.headless.add(folder);
    }
  }

  /** Eleventy's data files for a page or a folder, the stronger first. */
  private readDataFiles(folder: string, stem: string): Data[] {
    return [`${stem}.11tydata.json`, `${stem}.json`].flatMap((name, isPlain) => {
      if (!this.names.get(folder)?.has(name)) return [];
      // In Hugo's sites, JSON beside a page is something that the page shows.
      if (isPlain && foldersAbove(folder).some((each) => this.sections.has(each))) return [];
      const read = (file: string) => parseJson(readText(file, 'text'), file);
      const data = this.attempt(folder + name, read, isPlain ? 'warn' : 'fail');
      if (!isRecord(data)) return [];
      // To Eleventy, `url` and `slug` are ordinary data and do not move a page.
      const { url, slug, ...rest } = data;
      return [rest];
    });
  }

  private attempt<T>(
    path: string,
    read: (file: string) => T,
    onFault: 'fail' | 'warn' | 'ignore' = 'fail',
  ): T | undefined {
    try {
      return read(join(this.dir, path));
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      if (onFault === 'fail') this.problems.set(path, error.problems);
      else if (onFault === 'warn') this.warnings.push(...error.problems);
      return undefined;
    }
  }
}

const isBundleIndex = (path: string) => splitPath(path).name.toLowerCase() === 'index';

/** For `a/b/c.md`: the top, `a/` and `a/b/`. */
function foldersAbove(path: string): string[] {
  return ['', ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))];
}
