import type { Problem } from '../../common/errors.js';
import { FRONT_MATTER_KEYS } from '../data/built-in.js';
import { Lookup } from '../data/lookup.js';
import { textsOf } from '../data/values.js';
import { checkSize } from '../files/faults.js';
import { MAX_PAGE_BYTES } from '../limits.js';
import type { Page, Skipped } from '../page.js';
import { nameOf, urlOf } from './address.js';
import { readBody } from './body.js';
import { readFrontMatter } from './front-matter.js';
import { type Inherited, isUnrendered, withInherited } from './inherited.js';
import { defaultJekyllPlace, withJekyllLists } from './jekyll.js';
import { fitsLanguage, readsAsEnglish } from './language.js';
import { resolveLinks } from './links.js';
import { type Place, placeOf, splitDatedName } from './place.js';

type Data = Record<string, unknown>;

/** Enough of a page to tell its language. */
const SAMPLED_PASSAGES = 50;

interface Context {
  /** Inside the content folder. */
  path: string;
  file: string;
  inherited?: Inherited;
  warn?: (problem: Problem) => void;
}

/** Reads a page's address and text. The rest of what its front matter says is for `readData`. */
export function readMarkdown(source: string, context: Context): { page: Page; data: Data } | Skipped {
  const { path, file, inherited } = context;
  const warn = (cause: string) => context.warn?.({ file, cause });
  checkSize(file, Buffer.byteLength(source), MAX_PAGE_BYTES);
  const { data: own, body } = readFrontMatter(source, file, context.warn);
  const place = placeOf(path);
  const jekyll = inherited?.jekyll ?? defaultJekyllPlace(path);
  const data = dataOf(jekyll ? withJekyllLists(own) : own, place, inherited);
  const lookup = new Lookup(data);
  const verdict = verdictOf(place, lookup, new Lookup(own), inherited);
  if (verdict) return verdict;

  const { passages, title: heading, links: written } = readBody(body, context, warn);
  if (!passages.length && !Object.keys(own).length) return { skipped: 'empty' };
  const title = textsOf(lookup.get('title')).join(' ') || heading?.text || nameOf(place);
  const content = heading?.text === title ? passages.filter((passage) => passage !== heading) : passages;
  const page: Page = { url: urlOf(place, lookup, { file, warn, jekyll }), title, content };
  const language = languageOf(page, place, !!inherited?.hasTranslations);
  if (language) page.language = language;
  const links = resolveLinks(written, { path: path.normalize(), url: page.url });
  if (links.length) page.links = links;
  return { page, data };
}

/** A page's own front matter, what it inherits, and else the date in its name. */
function dataOf(own: Data, place: Place, inherited?: Inherited): Data {
  const data = withInherited(own, inherited);
  const { date } = splitDatedName(place.segments.at(-1) ?? '');
  if (!date) return data;
  const lookup = new Lookup(data);
  const isDated = FRONT_MATTER_KEYS.date.some((key) => textsOf(lookup.get(key)).length);
  return isDated ? data : { ...data, date };
}

/** What the path says of the language. A `lang` key overrides this later. */
function languageOf({ title, content }: Page, place: Place, hasTranslations: boolean): string | undefined {
  if (!place.language && !hasTranslations) return undefined;
  const text = [title, ...content.slice(0, SAMPLED_PASSAGES).map((passage) => passage.text)].join(' ');
  if (place.language && fitsLanguage(place.language, text)) return place.language;
  // Left without a language, the original pages could take that of their translations.
  return readsAsEnglish(text) ? 'en' : undefined;
}

/** Finds the files of which a generator makes no page to visit, or none that shows their text. */
function verdictOf(place: Place, data: Lookup, own: Lookup, inherited?: Inherited): Skipped | undefined {
  const { segments, homeDepth } = place;
  if (segments.includes('_drafts')) return { skipped: 'draft', because: 'it lies in a _drafts folder' };
  if (segments.slice(homeDepth).join('/') === '404') return { skipped: 'not-found' };
  const because = inherited?.whyUnbuilt ?? whyUnshown(data, own);
  return because ? { skipped: 'opted-out', because } : undefined;
}

function whyUnshown(data: Lookup, own: Lookup): string | undefined {
  if (isUnrendered(own) || own.get('render') === false) return 'its front matter says not to render it';
  if (data.get('permalink') === false) return 'its data says "permalink: false"';
  // Plugins for Hexo, MkDocs and Hugo encrypt such a page, so its text is public only in this file.
  if (textsOf(data.get('password')).length) return 'its data has a "password"';
  // Starlight and VitePress list further tags for the page's <head>.
  const head = textsOf(data.get('head'));
  const isNoindex = head.includes('robots') && head.some((text) => /\bnoindex\b/i.test(text));
  return isNoindex ? 'the "head" in its data says "noindex"' : undefined;
}
