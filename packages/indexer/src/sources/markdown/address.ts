import type { Lookup } from '../data/lookup.js';
import { textsOf } from '../data/values.js';
import { cleanText, quote } from '../files/text.js';
import { normalizeUrl, urlFromPath } from '../files/url.js';

/** Languages that sites are published in. All of ISO 639 would claim folders such as `io`, `os` and `ts`. */
const LANGUAGES =
  'af ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fil fr ga gl gu he hi hr hu hy id is it ja ka kk ' +
  'km kn ko lt lv mk mn mr ms nb ne nl nn no pa pl pt ro ru sk sl sq sr sv sw ta te th tl tr uk ur uz vi zh';
const LANGUAGE = new RegExp(
  `^(?:${LANGUAGES.replaceAll(' ', '|')})(?:[-_](?:hans|hant|latn|cyrl))?(?:[-_](?:(?!js)[a-z]{2}|419))?$`,
  'i',
);
/** Folders under which, as at the top, a language's code names a translation. */
const CONTENT_FOLDER = /^(?:content|docs|i18n|locales|blog|posts|pages)$/i;
const TEMPLATE = /\{[{%]|\/:[a-z]/;

/** What a file's path says about its page. */
export interface Place {
  /** The URL's segments, not encoded. */
  segments: string[];
  language?: string;
  /** How many of the segments lead up to the home page of the language. */
  homeDepth: number;
}

/** `suffix` is the language in a name such as Hugo's `about.fr.md`, and `base` the whole of that name. */
export function splitPath(path: string): { folders: string[]; base: string; name: string; suffix?: string } {
  const folders = path
    .normalize()
    .split(/[/\\]/)
    .filter((name) => name && name !== '.');
  const base = folders.pop() ?? '';
  const name = base.replace(/\.\w+$/, '');
  const dot = name.lastIndexOf('.');
  const suffix = name.slice(dot + 1);
  return dot > 0 && LANGUAGE.test(suffix)
    ? { folders, base, name: name.slice(0, dot), suffix }
    : { folders, base, name };
}

export function placeOf(path: string): Place {
  let { folders, name, suffix } = splitPath(path);
  let at = folders.findIndex(
    (folder, index) => LANGUAGE.test(folder) && (index === 0 || CONTENT_FOLDER.test(folders[index - 1])),
  );
  if (suffix && at >= 0) name += `.${suffix}`;
  else if (suffix) {
    // Hugo serves `about.fr.md` as `/fr/about/`.
    folders.unshift(suffix);
    at = 0;
  }
  const segments = /^_?index$/i.test(name) ? folders : [...folders, name];
  return { segments, language: folders[at]?.replaceAll('_', '-'), homeDepth: at + 1 };
}

/** `url` or `permalink` is the whole address. A `slug` is its last segment, or all of them if it has a slash. */
export function urlOf(place: Place, data: Lookup, file: string, warn: (cause: string) => void): string {
  const given = data.first(['url', 'permalink']);
  if (typeof given === 'string') {
    if (!TEMPLATE.test(given)) return normalizeUrl(given.normalize(), file);
    warn(`the address ${quote(given)} is a generator's template, so the page's URL comes from its path`);
  }
  const [slug] = textsOf(data.get('slug'));
  if (slug?.includes('/')) return urlFromPath(/\.html?$/.test(slug) ? slug : `${slug}/`);
  const { segments, homeDepth } = place;
  const isHome = segments.length === homeDepth;
  return urlFromPath(`${(slug && !isHome ? [...segments.slice(0, -1), slug] : segments).join('/')}/`);
}

/** The title of a page that has none: `getting-started` gives "Getting started". */
export function nameOf({ segments, homeDepth }: Place): string {
  const name =
    segments.length > homeDepth ? cleanText(segments[segments.length - 1].replace(/[-_]+/g, ' ')) : '';
  return name.replace(/^./u, (letter) => letter.toUpperCase()) || 'Home';
}
