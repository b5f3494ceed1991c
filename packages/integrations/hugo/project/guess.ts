/** Where Hugo cannot be asked: finds the URLs of the pages that opt out from their files' paths. */

import { textsOf } from '../../../indexer/src/face/data.js';
import { safeUrl } from '../../../indexer/src/face/files.js';
import { isUnrendered, splitPath } from '../../../indexer/src/face/readers.js';
import type { Problem } from '../../../indexer/src/index.js';
import type { ListedPage } from '../listing/pages.js';
import { type SiteFiles, spelling } from '../output.js';
import type { ContentPage } from './content.js';

export const URL_NOT_FOUND =
  'opts out of search, but its URL was not found, so it may be in the bundle. Leave it out with --exclude, or have Hugo do so with the partial from "sitesift hugo --init"';

/** Templates put titles through `markdownify` and the like, so only their letters are compared. */
const plain = (title: string) =>
  title
    .normalize()
    .toLowerCase()
    .replace(/&#?\w+;|<[^>]*>|[^\p{L}\p{N}]/gu, '');

/** Where Hugo puts a page when no `permalinks` setting says otherwise, the likeliest place first. */
function usualUrls({ path, data, home }: ContentPage): string[] {
  const { folders, name } = splitPath(path);
  const [[url], [slug]] = [textsOf(data.get('url')), textsOf(data.get('slug'))];
  const segments = /^_?index$/.test(name) ? folders : [...folders, name];
  if (slug && name !== '_index') segments.splice(-1, 1, slug);
  const cased = segments
    .join('/')
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{N}\p{M}/._~+@-]/gu, '');
  const paths = url ? [url] : [cased.toLowerCase(), cased].flatMap((each) => [each, `${each}.html`]);
  const external = textsOf(data.get('externalUrl')).flatMap((each) => safeUrl(each) ?? []);
  return [...paths.map((each) => (each.startsWith('/') ? each : home + each)), ...external];
}

/** Gives the content file of each page that opts out, by the spelling of its URL. */
export function guessOptOuts(
  optedOut: ContentPage[],
  pages: ListedPage[],
  site: SiteFiles,
  warnings: Problem[],
): Map<string, string> {
  const found = new Map<string, string>();
  const titles = new Map(pages.map(({ url, entry }) => [spelling(url), plain(entry.title)]));
  const allTitles = new Set(titles.values());
  for (const page of optedOut) {
    const { file, data } = page;
    const title = plain(textsOf(data.get('title')).join(' '));
    const url = usualUrls(page).find((each) => titles.has(spelling(each)) || site.pageAt(each));
    // A guess must not take out another page that happens to lie there.
    const isItsOwn = url && (!title || (titles.get(spelling(url)) ?? title) === title);
    const mayBeUnbuilt = data.get('draft') === true || isUnrendered(data);
    if (isItsOwn) found.set(spelling(url), file);
    else if (!mayBeUnbuilt || allTitles.has(title)) warnings.push({ file, cause: URL_NOT_FOUND });
  }
  return found;
}
