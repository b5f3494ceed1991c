import { isRecord, Lookup } from '../data/lookup.js';
import { flagOf, textsOf } from '../data/values.js';
import { pathFilter } from '../files/globs.js';
import { inherit } from './cascade.js';
import { type JekyllPlace, PERMALINK_STYLES } from './jekyll.js';

type Data = Record<string, unknown>;

/** An entry of `defaults`: front matter for the files under a path, of one type or of any. */
interface Default {
  path: string;
  type?: string;
  covers(path: string): boolean;
  values: Data;
}

/** What a site's `_config.yml` says about its files. Paths start at the site's root. */
export class JekyllConfig {
  private readonly config: Lookup;
  /** The narrowest first, and of two alike the later. */
  private readonly defaults: Default[];
  private readonly isIncluded: (path: string) => boolean;
  private readonly isExcluded: (path: string) => boolean;

  constructor(config: Data) {
    this.config = new Lookup(config);
    this.isIncluded = matcher(textsOf(config.include));
    this.isExcluded = matcher(textsOf(config.exclude));
    this.defaults = [config.defaults]
      .flat()
      .filter(isRecord)
      .map(readDefault)
      .reverse()
      .sort((a, b) => b.path.length - a.path.length || Number(!a.type) - Number(!b.type));
  }

  /** Why Jekyll makes no page of a file, if it makes none. */
  whyUnbuilt(path: string): string | undefined {
    if (this.isIncluded(path)) return undefined;
    if (this.isExcluded(path)) return '"exclude" in _config.yml names it';
    const type = this.typeOf(path);
    if (type === 'pages') {
      return /(?:^|\/)_/.test(path) ? 'Jekyll passes over names that start with "_"' : undefined;
    }
    const isOutput = type === 'posts' || flagOf(this.config.get(`collections.${type}.output`));
    return isOutput ? undefined : `its collection lacks "output: true" in _config.yml`;
  }

  defaultsFor(path: string): Data {
    const type = this.typeOf(path);
    return this.defaults
      .filter((each) => each.covers(this.inCollections(path)) && (each.type ?? type) === type)
      .map(({ values }) => values)
      .reduce(inherit, {});
  }

  placeOf(path: string): JekyllPlace {
    const type = this.typeOf(path);
    const [style = 'date'] = textsOf(this.config.get('permalink'));
    const forPosts = Object.hasOwn(PERMALINK_STYLES, style) ? PERMALINK_STYLES[style] : style;
    // Other pages end as posts do: with a slash, with ".html", or with neither.
    const ending = /\/index\.\w+$/.test(`/${path}`)
      ? '.html'
      : (/\/$|:output_ext$/.exec(forPosts)?.[0] ?? '');
    if (type === 'pages') return { path, permalink: path.replace(/\.\w+$/, '') + ending };
    const [own] = textsOf(this.config.get(`collections.${type}.permalink`));
    const usual = type === 'posts' ? forPosts : `/:collection/:path${ending}`;
    return { path: this.inCollections(path), permalink: own ?? usual };
  }

  /** `posts`, the name of a collection, or `pages`. */
  private typeOf(path: string): string {
    if (/(?:^|\/)_posts\//.test(path)) return 'posts';
    const name = /^_([^/]+)\//.exec(this.inCollections(path))?.[1];
    const declared = this.config.get('collections');
    const names = isRecord(declared) ? Object.keys(declared) : textsOf(declared);
    return name && names.includes(name) ? name : 'pages';
  }

  /** A site may keep its collections in one folder, which is no part of their URLs. */
  private inCollections(path: string): string {
    const [folder] = textsOf(this.config.get('collections_dir'));
    return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
  }
}

function matcher(globs: string[]): (path: string) => boolean {
  return globs.length ? pathFilter(globs).takes : () => false;
}

function readDefault(entry: Data): Default {
  const lookup = new Lookup(entry);
  const [[path = ''], [type]] = [textsOf(lookup.get('scope.path')), textsOf(lookup.get('scope.type'))];
  const covers = pathFilter(path ? [path, `${path}/**`] : []).takes;
  return { path, type, covers, values: isRecord(entry.values) ? entry.values : {} };
}
