/** Hugo's `cascade`: front matter that an `_index.md`, or the site's config, hands down to pages. */

import { BuildError } from '../../common/errors.js';
import { foldKey, isBlank, isRecord, Lookup } from '../data/lookup.js';
import { textsOf } from '../data/values.js';
import { quote } from '../files/text.js';
import { hugoGlob } from './hugo-glob.js';
import { placeOf, splitPath } from './place.js';

type Data = Record<string, unknown>;

/** The taxonomies of a site that names none. */
const TAXONOMIES = ['tags', 'categories'];

export interface CascadeSite {
  /** The language of files whose path names none. Hugo's default is `en`. */
  language?: string;
  /** Hugo's default is `production`. */
  environment?: string;
  /** The plural names. */
  taxonomies?: string[];
}

/** What a target can ask about a page. */
interface Traits {
  /** Its path as Hugo names it. The content's root is not known, so `content/a/b.md` has `/content/a/b` and `/a/b`. */
  paths: string[];
  /** The same with the file's name, which is what Hugo matched before 0.123. */
  files: string[];
  kind: string;
  language: string;
  environment: string;
}

interface Rule {
  values: Data;
  matches(page: Traits): boolean;
}

/**
 * The cascades of one content folder. Add the config's and those of its `_index` files, in any order, then
 * ask about any page. Paths are relative to the folder. A cascade that Hugo would refuse is a `BuildError`.
 */
export class Cascades {
  private readonly configured: Rule[] = [];
  /** By language and folder. */
  private readonly sections = new Map<string, Rule[]>();

  constructor(private readonly site: CascadeSite = {}) {}

  /** Takes the value of `cascade` in the site's config. Of two calls, the first wins. */
  addConfig(cascade: unknown, file: string): void {
    this.configured.push(...rulesOf(cascade, file));
  }

  /** Takes a content file's front matter. Only that of an `_index` file has any effect. */
  addPage(path: string, data: Data, file = path): void {
    const { folders, name, suffix } = splitPath(path);
    if (!isSectionName(name)) return;
    this.sections.set(this.keyOf(folders, suffix), rulesOf(new Lookup(data).get('cascade'), file));
  }

  /** The values handed down to a page, its own folder's first. Give them to `inherit`. */
  inheritedBy(path: string): Data {
    const { folders, suffix } = splitPath(path);
    const rules = [...this.configured];
    for (let depth = 0; depth <= folders.length; depth++) {
      rules.unshift(...(this.sections.get(this.keyOf(folders.slice(0, depth), suffix)) ?? []));
    }
    if (!rules.length) return {};
    const traits = traitsOf(path, this.site);
    return rules.reduce((data, rule) => (rule.matches(traits) ? inherit(data, rule.values) : data), {});
  }

  private keyOf(folders: string[], suffix = this.site.language ?? 'en'): string {
    return logical([suffix, ...folders].join('/'));
  }
}

/** To Hugo, the folders `Internal Notes` and `internal-notes` are one. */
const logical = (path: string) => path.toLowerCase().replaceAll(' ', '-');

export const isSectionName = (name: string): boolean => name.toLowerCase() === '_index';

/** The same text for keys that mean the same. `_build` is the older name of `build`. */
const identity = (key: string) => foldKey(key).replace(/^_(?=build$)/, '');
const isParams = ([key, value]: [string, unknown]) => identity(key) === 'params' && isRecord(value);

/** Fills in the keys that a page lacks. As in Hugo, a key under `params` and the same one beside it are one. */
export function inherit(own: Data, inherited: Data): Data {
  if (!Object.keys(inherited).length) return own;
  const [mine, theirs] = [own, inherited].map((data) => {
    const entries = Object.entries(data);
    return {
      top: entries.filter((entry) => !isParams(entry)),
      params: entries.filter(isParams).flatMap(([, params]) => Object.entries(params as Data)),
    };
  });
  const taken = new Set([...mine.top, ...mine.params].map(([key]) => identity(key)));
  const isFree = ([key]: [string, unknown]) => !taken.has(identity(key));
  const params = [...mine.params, ...theirs.params.filter(isFree)];
  const data = Object.fromEntries([...mine.top, ...theirs.top.filter(isFree)]);
  return params.length ? { ...data, params: Object.fromEntries(params) } : data;
}

function rulesOf(cascade: unknown, file: string): Rule[] {
  if (isBlank(cascade)) return [];
  return [cascade].flat().map((rule) => {
    if (!isRecord(rule)) {
      throw new BuildError({ file, cause: '"cascade" must be keys with values, or a list of such' });
    }
    const target = new Lookup(rule).first(['target', '_target']) ?? {};
    if (!isRecord(target)) {
      throw new BuildError({
        file,
        cause: `a cascade's target must be keys with values, such as "kind: page"`,
      });
    }
    const values = Object.entries(rule).filter(([key]) => !/^(?:_?target|cascade)$/i.test(key));
    return { values: Object.fromEntries(values), matches: matcherOf(new Lookup(target), file) };
  });
}

function matcherOf(target: Lookup, file: string): Rule['matches'] {
  const compile = (glob: string) => {
    const pattern = hugoGlob(glob);
    if (pattern) return pattern;
    throw new BuildError({ file, cause: `the cascade's target ${quote(glob)} is not a valid glob` });
  };
  /** A value is a glob or a list of them, and `! ` before one inverts it. */
  const test = (...keys: string[]) => {
    const globs = textsOf(target.first(keys));
    const wanted = globs.filter((glob) => !glob.startsWith('! ')).map(compile);
    const unwanted = globs.filter((glob) => glob.startsWith('! ')).map((glob) => compile(glob.slice(2)));
    return (...texts: string[]) => {
      const isMet = (pattern: RegExp) => texts.some((text) => pattern.test(text));
      return (!wanted.length || wanted.some(isMet)) && !unwanted.some(isMet);
    };
  };
  const [path, kind, environment] = ['path', 'kind', 'environment'].map((key) => test(key));
  const language = test('sites.matrix.languages', 'lang');
  const namesFiles = textsOf(target.get('path')).some((glob) => /\.(?:md|markdown|\*)/i.test(glob));
  return (page) =>
    path(...page.paths, ...(namesFiles ? page.files : [])) &&
    kind(page.kind) &&
    language(page.language) &&
    environment(page.environment);
}

function traitsOf(path: string, site: CascadeSite): Traits {
  const { folders, name, suffix, base } = splitPath(path);
  const place = placeOf(path);
  // The folder may be a site's root, or hold a content folder for each language.
  const root = Math.max(suffix ? 0 : place.homeDepth, folders[0] === 'content' ? 1 : 0);
  const starts = [...new Set([0, root])].map((depth) => folders.slice(depth));
  const last = /^_?index$/i.test(name) ? [] : [name];
  return {
    // Older versions match the path as it is spelt.
    paths: starts
      .map((start) => `/${[...start, ...last].join('/')}`)
      .flatMap((each) => [each, logical(each)]),
    files: starts.map((start) => `/${[...start, base].join('/')}`),
    kind: isSectionName(name) ? kindOf(folders.slice(root), site) : 'page',
    language: place.language ?? site.language ?? 'en',
    environment: site.environment ?? 'production',
  };
}

function kindOf(folders: string[], { taxonomies = TAXONOMIES }: CascadeSite): string {
  if (!folders.length) return 'home';
  if (!taxonomies.includes(folders[0].toLowerCase())) return 'section';
  return folders.length === 1 ? 'taxonomy' : 'term';
}
