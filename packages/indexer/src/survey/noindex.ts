/** Tells a page that its owner marked `noindex` from a staging site, whose template marks every page. */
import type { Options } from '../options/options.js';
import type { Entry } from '../sources/collect/entry.js';

/** With this share of a site marked, the few other pages are more likely strays than the whole site. */
const NEARLY_ALL = 0.9;

const tagsOf = ({ read }: Entry) => read?.stored?.clues?.noindex ?? 0;

/** The pages that `noindex` keeps out of the bundle. */
export function findNoindexed(
  entries: Entry[],
  option: Options['noindex'],
  warn: (cause: string) => void,
): Set<Entry> {
  const marked = entries.filter(tagsOf);
  if (option === 'index') return new Set();
  if (option === 'skip' || marked.length === 0) return new Set(marked);

  // A page without the tag shows that it is not the template's, even if that page is left out for another reason.
  const unmarked = entries.filter(
    (entry) =>
      !tagsOf(entry) &&
      (entry.read?.stored?.clues || entry.read?.skipped === 'opted-out' || entry.read?.skipped === 'no-body'),
  );
  const unbuilt = entries.filter(({ read }) => read?.stored && !read.stored.clues);
  if (unmarked.length > 0 || unbuilt.length >= marked.length) {
    const total = marked.length + unmarked.length;
    if (marked.length > 1 && marked.length >= total * NEARLY_ALL) {
      warn(
        `${marked.length} of ${total} built pages have "noindex" in their robots meta tag, and are left out. ` +
          'Set the option "noindex" to "index" to search them, or to "skip" to end this warning',
      );
    }
    return new Set(marked);
  }

  warn(
    'every page has "noindex" in its robots meta tag, as on a staging site, so the tag was ignored. ' +
      'Set the option "noindex" to "skip" to obey it, or to "index" to end this warning',
  );
  // A page with a tag beyond the template's was hidden for its own sake.
  const fewest = marked.reduce((least, entry) => Math.min(least, tagsOf(entry)), Infinity);
  return new Set(marked.filter((entry) => tagsOf(entry) > fewest));
}
