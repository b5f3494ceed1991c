import { safeUrl } from '../files/url.js';
import type { Page } from '../page.js';

/** What front matter or a record says about a page. It is sent between threads. `image` may be relative to the page. */
export interface PagePatch extends Partial<Page> {
  collections?: string[];
  /** Searched as headings, beside those in the content. */
  headings?: string[];
}

/** Gives a new page. The patch's values win, name by name; boosts multiply and collections add up. */
export function applyPatch(page: Page, patch: PagePatch): Page {
  const { collections, headings, image, boost, fields, meta, filters, sort, ...plain } = patch;
  const result = { ...page, ...plain };
  if (boost !== undefined) result.boost = (page.boost ?? 1) * boost;
  // `./cover.png` is a source file, which a generator may have renamed, so the built page's own image wins.
  if (image && (!page.image || /^(?:\/|https?:)/i.test(image))) result.image = safeUrl(image, result.url);

  if (fields) result.fields = merge(page.fields, fields);
  if (meta) result.meta = merge(page.meta, meta);
  if (sort) result.sort = merge(page.sort, sort);
  if (filters) result.filters = merge(page.filters, filters);
  if (collections) {
    const known = result.filters?.find(([name]) => name === 'collection')?.[1] ?? [];
    result.filters = merge(result.filters, [['collection', [...new Set([...collections, ...known])]]]);
  }

  // A first heading that repeats the new title would have it searched twice.
  const [first] = result.content;
  if (patch.title && patch.title !== page.title && first?.role === 'heading' && first.text === patch.title) {
    result.content = result.content.slice(1);
  }
  if (headings) {
    const present = new Set(result.content.filter(({ role }) => role).map(({ text }) => text));
    const added = headings.filter((text) => !present.has(text));
    result.content = [...result.content, ...added.map((text) => ({ text, role: 'heading' as const }))];
  }
  return result;
}

function merge<T>(old: [string, T][] = [], added: [string, T][]): [string, T][] {
  const names = new Set(added.map(([name]) => name));
  return [...old.filter(([name]) => !names.has(name)), ...added];
}
