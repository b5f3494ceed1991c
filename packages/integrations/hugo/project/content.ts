import { existsSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { BuildError, type Problem } from '../../../indexer/src/common/errors.js';
import { isObject, Lookup } from '../../../indexer/src/sources/data/lookup.js';
import { flagOf, textsOf } from '../../../indexer/src/sources/data/values.js';
import { verdictOf } from '../../../indexer/src/sources/data/verdict.js';
import { readText } from '../../../indexer/src/sources/files/decode.js';
import { type FoundFile, walk } from '../../../indexer/src/sources/files/walk.js';
import { splitPath } from '../../../indexer/src/sources/markdown/address.js';
import { Cascades, inherit } from '../../../indexer/src/sources/markdown/cascade.js';
import { readFrontMatter } from '../../../indexer/src/sources/markdown/front-matter.js';
import { environment, readSetting } from '../config.js';
import { askMounts, type Mount } from './ask.js';

const EXTENSIONS = 'md markdown mdown html htm adoc asciidoc ad pandoc pdc rst org'.split(' ');

/** A content file that makes a page. */
export interface ContentPage {
  file: string;
  /** Inside the content folder, with no language in its name. */
  path: string;
  language: string;
  /** The language's `baseURL`, where each has its own and so is a site by itself. */
  baseUrl?: string;
  /** The URL of the language's home page, relative to the base. */
  home: string;
  /** Its front matter, with what it inherits. */
  data: Lookup;
}

type Data = Record<string, unknown>;
type Config = Awaited<ReturnType<typeof readConfig>>;

async function readConfig(project: string) {
  const first = async (key: string) => (await readSetting(project, key))[0]?.value;
  const taxonomies = await first('taxonomies');
  const languages = (await readSetting(project, 'languages')).flatMap(({ value, file }) =>
    Object.entries(isObject(value) ? value : {}).map(([name, settings]) => {
      const lookup = new Lookup(isObject(settings) ? settings : {});
      const [contentDir] = textsOf(lookup.get('contentDir'));
      const baseUrl: string | undefined = textsOf(lookup.get('baseURL'))[0];
      return { name: name.toLowerCase(), contentDir, baseUrl, value: lookup.get('cascade'), file };
    }),
  );
  return {
    languages,
    language: (textsOf(await first('defaultContentLanguage'))[0] ?? 'en').toLowerCase(),
    isInSubdir: flagOf(await first('defaultContentLanguageInSubdir')),
    contentDir: textsOf(await first('contentDir'))[0] ?? 'content',
    taxonomies: isObject(taxonomies) ? textsOf(Object.values(taxonomies)) : undefined,
    cascades: await readSetting(project, 'cascade'),
  };
}

/** The content folders that the config names, for want of Hugo's own word. */
function configuredMounts(project: string, { languages, language, contentDir }: Config): Mount[] {
  const own = languages.filter((each) => each.contentDir);
  const shared = own.some(({ name }) => name === language) ? [] : [{ name: undefined, contentDir }];
  return [...own, ...shared].map((each) => ({
    source: resolve(project, each.contentDir),
    target: '',
    language: each.name,
  }));
}

async function filesOf({ source, target }: Mount): Promise<FoundFile[]> {
  if (!existsSync(source)) return [];
  const stats = statSync(source);
  if (stats.isFile()) return [{ file: source, path: target, size: stats.size, mtimeMs: stats.mtimeMs }];
  const { files } = await walk(source, { extensions: EXTENSIONS });
  return files.map((file) => ({ ...file, path: posix.join(target, file.path) }));
}

/** Leaves out the files beside and below a leaf bundle's `index`, which are its resources. */
function withoutResources<T extends { path: string }>(files: T[]): T[] {
  const isIndex = (path: string) => splitPath(path).name === 'index';
  const bundles = new Set(files.flatMap(({ path }) => (isIndex(path) ? posix.dirname(path) : [])));
  return files.filter(({ path }) => {
    const { folders } = splitPath(path);
    const above = isIndex(path) ? folders.slice(0, -1) : folders;
    return !above.some((_, depth) => bundles.has(above.slice(0, depth + 1).join('/')));
  });
}

function cascadesFor(language: string, config: Config): Cascades {
  const cascades = new Cascades({ language, environment: environment(), taxonomies: config.taxonomies });
  const own = config.languages.filter(({ name }) => name === language);
  for (const { value, file } of [...own, ...config.cascades]) cascades.addConfig(value, file);
  return cascades;
}

/** The content of a Hugo project. On later calls it reads only the files that have changed. */
export class Content {
  private mounts?: Mount[];
  private readonly frontMatter = new Map<string, { stamp: string; data: Data; warnings: Problem[] }>();

  constructor(private readonly project: string) {}

  /** The pages whose front matter, or a cascade, keeps them out of search. */
  async optedOut(warnings: Problem[]): Promise<ContentPage[]> {
    const config = await readConfig(this.project);
    this.mounts ??= await askMounts(this.project);
    const names = config.languages.map(({ name }) => name);
    const pages = new Map<string, Pick<ContentPage, 'file' | 'path' | 'language'> & { own: Data }>();
    for (const mount of this.mounts ?? configuredMounts(this.project, config)) {
      for (const found of await filesOf(mount)) {
        const [, stem, suffix, extension] = /^(.*)\.([^./]+)(\.\w+)$/.exec(found.path) ?? [];
        const named = names.find((name) => name === suffix?.toLowerCase());
        const path = named ? stem + extension : found.path;
        const language = named ?? mount.language?.toLowerCase() ?? config.language;
        const key = `${language}/${path}`;
        if (!pages.has(key))
          pages.set(key, { file: found.file, path, language, own: this.read(found, warnings) });
      }
    }

    const all = withoutResources([...pages.values()]);
    return [...new Set(all.map(({ language }) => language))].flatMap((language) => {
      const cascades = cascadesFor(language, config);
      const baseUrl = config.languages.find((each) => each.name === language && each.baseUrl)?.baseUrl;
      const home = baseUrl || (language === config.language && !config.isInSubdir) ? '/' : `/${language}/`;
      const translated = all.filter((page) => page.language === language);
      for (const { path, own, file } of translated) cascades.addPage(path, own, file);
      return translated.flatMap(({ own, ...page }) => {
        const data = new Lookup(inherit(own, cascades.inheritedBy(page.path)));
        return verdictOf(data, true, () => {}) ? { ...page, baseUrl, home, data } : [];
      });
    });
  }

  private read({ file, size, mtimeMs }: FoundFile, warnings: Problem[]): Data {
    const stamp = `${size} ${mtimeMs}`;
    let known = this.frontMatter.get(file);
    if (known?.stamp !== stamp) {
      known = { stamp, data: {}, warnings: [] };
      this.frontMatter.set(file, known);
      try {
        known.data = readFrontMatter(readText(file, 'text'), file).data;
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        known.warnings = unread(error);
      }
    }
    warnings.push(...known.warnings);
    return known.data;
  }
}

/** Hugo has built the site, so what we cannot read of its project is no reason to stop. */
export const unread = ({ problems }: BuildError): Problem[] =>
  problems.map((problem) => ({ ...problem, cause: `was not checked for "search: false": ${problem.cause}` }));
