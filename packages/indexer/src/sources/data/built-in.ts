/** The fields that every page may have, such as `title` and `date`: which keys fill them, and how each is read. */
import { quote } from '../files/text.js';
import { normalizeUrl, safeUrl } from '../files/url.js';
import { readDate } from './dates.js';
import { languageTag } from './language.js';
import { isList, isObject, Lookup } from './lookup.js';
import type { PagePatch } from './patch.js';
import { namesOf, passagesOf, splitTags, textsOf } from './values.js';

interface Context {
  file: string;
  warn: (cause: string) => void;
  /**
   * The key is the field's own name, or one that the owner mapped. So `date: soon` deserves a warning, while
   * `published: yes`, which is only tried as a date, does not.
   */
  isNamed: boolean;
  /** The owner mapped the field in the options. */
  isMapped: boolean;
}

/** Gives `undefined` for a value that does not fit the field. */
type Reader = (value: unknown, context: Context) => PagePatch | undefined;

const shown = (value: unknown) => quote(textsOf(value).join(' ') || String(isObject(value) ? '' : value));

function listOf(value: unknown): string[] | undefined {
  const names = namesOf(typeof value === 'string' ? splitTags(value) : value);
  return names.length ? [...new Set(names)] : undefined;
}

function textOf(value: unknown): string | undefined {
  return textsOf(value).join(' ') || undefined;
}

/** Not cleaned as text is: that would turn `java\nscript:` into the harmless-looking `java script:`. */
function urlText(value: unknown): string | undefined {
  return typeof value === 'string' ? value.trim().normalize() : textsOf(value)[0];
}

const date: Reader = (value, { warn, isNamed }) => {
  const reading = readDate(Array.isArray(value) ? value[0] : value);
  if (typeof reading === 'number') return { date: reading };
  if (reading === 'ambiguous') {
    warn(`the date ${shown(value)} is ambiguous, so the page has none. Write it as YYYY-MM-DD`);
  } else if (reading && (isNamed || /\d/.test(textOf(value) ?? ''))) {
    warn(`the date ${shown(value)} cannot be read, so the page has none. Write it as YYYY-MM-DD`);
  }
  return undefined;
};

const image: Reader = (value, { warn }) => {
  let [source] = isList(value) ? value : [value];
  // An image that Astro has imported may lie in a further object: `{ alt, src: { src, width } }`.
  for (let depth = 0; depth < 3 && isObject(source); depth++) {
    source = new Lookup(source).first(['src', 'url', 'image', 'path', 'file']);
  }
  const url = typeof source === 'string' || source instanceof URL ? urlText(source) : undefined;
  if (!url) return undefined;
  if (safeUrl(url)) return { image: url };
  warn(`the image ${quote(url)} is neither a path nor an http(s) address, and is left out`);
  return {};
};

/** `language: python` is the page's subject, so a value that is no tag is a fault only in a mapped key. */
const language: Reader = (value, { warn, isMapped }) => {
  const tag = languageTag(textsOf(value)[0] ?? '');
  if (!tag && isMapped) warn(`the language ${shown(value)} is not a tag such as "en" or "pt-BR"`);
  return tag ? { language: tag } : undefined;
};

const boost: Reader = (value, { warn }) => {
  const number = Number(textOf(value));
  if (Number.isFinite(number) && number >= 0) return { boost: number };
  warn(`the boost ${shown(value)} is not a number of 0 or more, and is ignored`);
  return undefined;
};

const url: Reader = (value, { file }) => {
  const text = urlText(value);
  return text ? { url: normalizeUrl(text, file) } : undefined;
};

/** Makes the reader of a field that needs no checks: it puts what `read` finds under `key`. */
const into =
  <K extends keyof PagePatch>(key: K, read: (value: unknown) => PagePatch[K]): Reader =>
  (value) => {
    const result = read(value);
    return result === undefined || (Array.isArray(result) && !result.length) ? undefined : { [key]: result };
  };

export const BUILT_IN = {
  url,
  title: into('title', textOf),
  description: into('description', textOf),
  tags: into('tags', listOf),
  date,
  image,
  language,
  boost,
  breadcrumb: into('breadcrumb', (value) =>
    namesOf(typeof value === 'string' ? value.split(/ [/>›»] /) : value),
  ),
  collection: into('collections', namesOf),
  headings: into('headings', namesOf),
  body: into('content', passagesOf),
} satisfies Record<string, Reader>;

export type BuiltInField = keyof typeof BUILT_IN;

export const isBuiltIn = (name: string): name is BuiltInField => Object.hasOwn(BUILT_IN, name);

/** The keys that fill each field when the options do not say. The first whose value fits is taken. */
export type DefaultKeys = Record<BuiltInField, string[]>;

/** `url` and `body` have no keys: the page has its own, and a `url` in front matter often links to another site. */
export const FRONT_MATTER_KEYS: DefaultKeys = {
  url: [],
  title: ['title'],
  description: ['description', 'summary', 'excerpt'],
  tags: ['tags', 'tag'],
  date: [
    'date',
    'pubDate',
    'publishDate',
    'published',
    'publishedAt',
    'datePublished',
    'created',
    'createdAt',
  ],
  image: ['image', 'images', 'cover', 'coverImage', 'heroImage', 'featuredImage', 'thumbnail'],
  language: ['lang', 'language', 'locale'],
  boost: ['boost', 'search.boost'],
  breadcrumb: ['breadcrumb', 'breadcrumbs'],
  collection: ['collection'],
  headings: [],
  body: [],
};
