import { readCurrentFormat } from '../../format/current.js';
import type { Manifest } from '../../format/manifest.js';
import type { FormatReader } from '../../format/reader.js';
import { escapePlusSigns } from '../../plus-signs.js';
import type { Stem } from '../../text/analyzer.js';
import type { Files } from './files.js';
import { type BuildFiles, LanguageIndex } from './language-index.js';

/** `bundle` is the folder of the bundle that needs the stemmer, which has a copy. */
export type LoadStemmer = (language: string, bundle: string) => Promise<Stem>;

/** The scripts that few visitors need. */
export interface Loaders {
  loadStemmer: LoadStemmer;
  loadFormat1(): Promise<{ readFormat1: FormatReader }>;
}

export interface BundleSource {
  /** Absolute, with a closing slash. */
  folder: string;
  base?: string;
  weight: number;
  /** The bundle belongs to another site, so its links keep their origin. */
  isForeign: boolean;
}

/** One build of a bundle. A redeploy makes a new one, so that no query sees files of two. */
export interface Bundle {
  source: BundleSource;
  format: number;
  manifest: Manifest;
  indexes: LanguageIndex[];
  /** Makes a stored URL into a link. */
  link(url: string): string;
}

const hasOrigin = (url: string) => /^(https?:)?\/\//i.test(url);

function baseOf({ base, folder, isForeign }: BundleSource, stored: string): string {
  const given = base ?? stored;
  if (hasOrigin(given)) return given;
  if (folder.startsWith('file:') && !given.startsWith('/')) return '';
  const url = new URL(given, folder);
  return isForeign ? url.href : url.pathname;
}

/** Makes a bundle of a manifest file's payload. */
export async function openBundle(
  source: BundleSource,
  files: Files,
  { loadStemmer, loadFormat1 }: Loaders,
  stored: unknown,
  format: number,
): Promise<Bundle> {
  const read = format === 1 ? (await loadFormat1()).readFormat1 : readCurrentFormat;
  const { manifest, indexes } = read(stored);
  const { folder } = source;
  const own: BuildFiles = {
    load: (path, decode) => files.load(folder + path, manifest.build, decode),
  };
  const base = baseOf(source, manifest.base).replace(/\/+$/, '');
  return {
    source,
    format,
    manifest,
    indexes: indexes.map((reader) => new LanguageIndex(reader, own, (name) => loadStemmer(name, folder))),
    link(url) {
      if (!/^\/(?!\/)/.test(url)) return url;
      const whole = escapePlusSigns(base + url);
      return manifest.trailingSlash ? whole : whole.replace(/^([^?#]+)\/(?=[?#]|$)/, '$1');
    },
  };
}
