/** Reads a project's front matter without Hugo: to notice that it changed, and where Hugo cannot be asked. */
import { existsSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { flagOf, isObject, Lookup, textsOf, verdictOf } from '../../../indexer/src/face/data.js';
import { type FoundFile, readText, walk } from '../../../indexer/src/face/files.js';
import { Cascades, inherit, readFrontMatter, splitPath } from '../../../indexer/src/face/readers.js';
import { BuildError, type Options, type Problem } from '../../../indexer/src/index.js';
import { optsOut } from '../../shared/page-data.js';
import type { Mount } from './ask.js';
import { environment, readSetting } from './config.js';
import { cascadeRules, configFiles } from './other-configs.js';

const EXTENSIONS = 'md markdown mdown html htm adoc asciidoc ad pandoc pdc rst org'.split(' ');

const stampOf = ({ size, mtimeMs }: FoundFile) => `${size} ${mtimeMs}`;

/** A content file that makes a page. */
export interface ContentPage {
  file: string;
  /** Inside the content folder, with no language in its name. */
  path: string;
  language: string;
  /** The name of its language if that has a host of its own. */
  host: string;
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
    target: 'content',
    lang: each.name,
  }));
}

/** The content files that a mount holds, by their paths inside the content folder. */
async function filesOf({ source, target: mountedAt }: Mount, extensions = EXTENSIONS): Promise<FoundFile[]> {
  const [component, ...folders] = mountedAt.split('/');
  if (component !== 'content' || !existsSync(source)) return [];
  const target = folders.join('/');
  const stats = statSync(source);
  if (stats.isFile()) return [{ file: source, path: target, size: stats.size, mtimeMs: stats.mtimeMs }];
  const { files } = await walk(source, { extensions });
  return files.map((file) => ({ ...file, path: posix.join(target, file.path) }));
}

function languageOf({ lang, sites }: Mount): string | undefined {
  return (lang || sites?.matrix?.languages?.find((name) => /^[\w-]+$/.test(name)))?.toLowerCase();
}

/** Whether a cascade in this front matter or config keeps only some pages out of search. */
function targetsSome(data: object): boolean {
  return cascadeRules(data).some((rule) => optsOut(rule) && new Lookup(rule).first(['target', '_target']));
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
  private readonly frontMatter = new Map<string, { stamp: string; data: Data; warnings: Problem[] }>();

  constructor(
    private readonly project: string,
    private readonly fields: Options['fields'],
  ) {}

  /** A text that changes with any front matter, content adapter or config file, and not with a page's text. */
  async signature(mounts: Mount[]): Promise<string> {
    const parts: unknown[] = configFiles(this.project)
      // Hugo itself rewrites this one.
      .filter((file) => !file.endsWith('hugo_stats.json'))
      .map((file) => [file, statSync(file).mtimeMs]);
    for (const mount of mounts) {
      for (const found of await filesOf(mount, [...EXTENSIONS, 'gotmpl'])) {
        parts.push(found.file, /\.(gotmpl|org)$/.test(found.file) ? stampOf(found) : this.read(found, []));
      }
    }
    return JSON.stringify(parts);
  }

  /** The pages whose front matter, or a cascade, keeps them out of search, and whether such a cascade has a target. */
  async optedOut(mounts: Mount[] | undefined, warnings: Problem[]) {
    const config = await readConfig(this.project);
    const names = config.languages.map(({ name }) => name);
    const pages = new Map<string, Pick<ContentPage, 'file' | 'path' | 'language'> & { own: Data }>();
    for (const mount of mounts ?? configuredMounts(this.project, config)) {
      for (const found of await filesOf(mount)) {
        const [, stem, suffix, extension] = /^(.*)\.([^./]+)(\.\w+)$/.exec(found.path) ?? [];
        const named = names.find((name) => name === suffix?.toLowerCase());
        const path = named ? stem + extension : found.path;
        const language = named ?? languageOf(mount) ?? config.language;
        const key = `${language}/${path}`;
        if (!pages.has(key))
          pages.set(key, { file: found.file, path, language, own: this.read(found, warnings) });
      }
    }

    const all = withoutResources([...pages.values()]);
    const optedOut = [...new Set(all.map(({ language }) => language))].flatMap((language): ContentPage[] => {
      const cascades = cascadesFor(language, config);
      const host = config.languages.some((each) => each.name === language && each.baseUrl) ? language : '';
      const home = host || (language === config.language && !config.isInSubdir) ? '/' : `/${language}/`;
      const translated = all.filter((page) => page.language === language);
      for (const { path, own, file } of translated) cascades.addPage(path, own, file);
      return translated.flatMap(({ own, ...page }) => {
        const data = new Lookup(inherit(own, cascades.inheritedBy(page.path)));
        return verdictOf(data, true, () => {}, this.fields) ? { ...page, host, home, data } : [];
      });
    });
    const configured = [...config.cascades, ...config.languages].map(({ value }) => ({ cascade: value }));
    return { pages: optedOut, hasTargets: [...configured, ...all.map(({ own }) => own)].some(targetsSome) };
  }

  private read(found: FoundFile, warnings: Problem[]): Data {
    const { file } = found;
    const stamp = stampOf(found);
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
