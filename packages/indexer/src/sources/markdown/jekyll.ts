/** Jekyll's posts and permalinks. */
import { parseDate } from '../data/dates.js';
import { foldKey, type Lookup } from '../data/lookup.js';
import { textsOf } from '../data/values.js';
import { splitDatedName, splitPath } from './place.js';

/** Where Jekyll's config puts a page. */
export interface JekyllPlace {
  /** From the site's root, which may lie above the folder that is read. */
  path: string;
  /** A template such as `/:year/:title/`. */
  permalink: string;
}

/** The names that a config's `permalink` may give in place of a template. `date` is the default. */
export const PERMALINK_STYLES: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
};

/** A dated file under `_posts` is Jekyll's even with no config in sight. */
export function defaultJekyllPlace(path: string): JekyllPlace | undefined {
  const { folders, name } = splitPath(path);
  const isPost = folders.includes('_posts') && splitDatedName(name).date;
  return isPost ? { path, permalink: PERMALINK_STYLES.date } : undefined;
}

/** To Jekyll, `tags: css html` is two tags. A text with commas is left to be split at those. */
export function withJekyllLists(data: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => {
      const isList = ['tags', 'categories'].includes(foldKey(key)) && typeof value === 'string';
      return [key, isList && !value.includes(',') ? value.trim().split(/\s+/) : value];
    }),
  );
}

/** Fills in a permalink template. Gives `undefined` if it has a placeholder that we have no value for. */
export function fillPermalink(template: string, path: string, data: Lookup): string | undefined {
  const values = new Map(Object.entries({ ...nameValues(path, data), ...dateValues(path, data) }));
  let isFilled = true;
  const url = template.replace(/:([a-z]+(?:_[a-z]+)*)/g, (_, name) => {
    isFilled &&= values.has(name);
    return values.get(name) ?? '';
  });
  return isFilled ? url : undefined;
}

const slugify = (text: string, unwanted = /[^\p{L}\p{M}\p{Nd}]+/gu) =>
  text.replace(unwanted, '-').replace(/^-|-$/g, '');

function nameValues(path: string, data: Lookup): Record<string, string> {
  const { folders, base } = splitPath(path);
  const name = base.replace(/\.\w+$/, '');
  const slug = textsOf(data.get('slug'))[0] ?? splitDatedName(name).slug;
  // In `news/_posts/2024/a.md`, the collection is `posts` and `news` is a category.
  const collectionAt = folders.findIndex((folder) => folder.startsWith('_'));
  const categories = [
    ...folders.slice(0, Math.max(0, collectionAt)),
    ...textsOf([data.get('category'), data.get('categories')]),
  ].map((category) => category.toLowerCase());
  return {
    collection: folders[collectionAt]?.slice(1) ?? '',
    path: [...folders.slice(collectionAt + 1), name].join('/'),
    basename: name,
    name: slugify(name).toLowerCase(),
    title: slugify(slug, /[^\p{L}\p{M}\p{Nd}._~!$&'()+,;=@]+/gu),
    slug: slugify(slug).toLowerCase(),
    categories: [...new Set(categories)].join('/'),
    slugified_categories: [...new Set(categories.map((category) => slugify(category)))].join('/'),
    output_ext: '.html',
  };
}

/** The day is taken as it is written, which is the day in the author's own time zone. */
function dateValues(path: string, data: Lookup): Record<string, string> {
  const written = textsOf(data.get('date'))[0];
  const time =
    parseDate(written?.match(/^\d{4}-\d\d?-\d\d?/)?.[0] ?? written) ??
    parseDate(splitDatedName(splitPath(path).name).date);
  if (time === undefined) return {};
  const [year, month, day] = new Date(time).toISOString().split(/[-T]/);
  const dayOfYear = Math.floor((time - Date.UTC(+year, 0)) / 86_400_000) + 1;
  return {
    year,
    month,
    day,
    short_year: year.slice(2),
    i_month: String(+month),
    i_day: String(+day),
    y_day: String(dayOfYear).padStart(3, '0'),
  };
}
