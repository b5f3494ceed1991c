import { parseDate } from '../data/dates.js';
import { isLanguageCode } from './language.js';

/** Folders under which, as at the top, a language's code names a translation. */
const CONTENT_FOLDER = /^(?:content|docs|i18n|locales|blog|_?posts|_?pages)$/i;
const DATED_NAME = /^(\d{4}-\d\d?-\d\d?)[-_](.+)/;

/** What a file's path says about its page. */
export interface Place {
  /** The URL's segments, not encoded. */
  segments: string[];
  /** The code in a folder's name or the file's, such as `fr`. */
  language?: string;
  /** How many of the segments lead up to the home page of the language: 2 for `docs/fr/guide.md`. */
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
  return dot > 0 && isLanguageCode(suffix)
    ? { folders, base, name: name.slice(0, dot), suffix }
    : { folders, base, name };
}

export function placeOf(path: string): Place {
  let { folders, name, suffix } = splitPath(path);
  let at = folders.findIndex(
    (folder, index) => isLanguageCode(folder) && (index === 0 || CONTENT_FOLDER.test(folders[index - 1])),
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

/** Splits `2024-03-25-hello`, as Jekyll, Eleventy and Docusaurus name posts. */
export function splitDatedName(name: string): { date?: string; slug: string } {
  const [, date, slug] = DATED_NAME.exec(name) ?? [];
  return parseDate(date) === undefined ? { slug: name } : { date, slug };
}
