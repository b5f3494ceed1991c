import { Lookup } from '../data/lookup.js';
import { flagOf, splitTags } from '../data/values.js';
import { inherit } from './cascade.js';
import type { JekyllPlace } from './jekyll.js';

/** What other files of its folder say about a page. It is plain data, since it goes to another thread. */
export interface Inherited {
  values: Record<string, unknown>;
  /** From Eleventy's data files. These add to the page's own. */
  tags: unknown[];
  /** Why its generator makes no page of it, if it makes none. */
  whyUnbuilt?: string;
  jekyll?: JekyllPlace;
  /** Some paths in the folder name a language. */
  hasTranslations: boolean;
}

/** A page's front matter as its generator sees it. */
export function withInherited(own: Record<string, unknown>, inherited?: Inherited): Record<string, unknown> {
  if (!inherited) return own;
  const data = inherit(own, inherited.values);
  if (!inherited.tags.length) return data;
  const tags = [...inherited.tags, new Lookup(own).get('tags') ?? []].flatMap((value) =>
    typeof value === 'string' ? splitTags(value) : value,
  );
  return inherit({ tags }, data);
}

/** Whether Hugo's build options say to write no page. With `link`, it has an address and nothing there. */
export function isUnrendered(data: Lookup): boolean {
  const render = data.first(['build.render', '_build.render']);
  return (
    render === 'never' || render === 'link' || flagOf(render) === false || !!flagOf(data.get('headless'))
  );
}
