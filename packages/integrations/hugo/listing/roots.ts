/**
 * Hugo builds each role and version of a site into a folder of its own, such as `member/` or `member/v1/`,
 * and the default one at the top. We call that folder a root. Each root gets its own bundle, so that a
 * guest never loads a page that was built for members.
 */
import { posix } from 'node:path';
import { readText } from '../../../indexer/src/face/files.js';
import type { SiteFiles } from '../output.js';
import { hasOurName } from './find.js';
import type { Listing } from './read.js';

/** The longest of `roots` that a path lies in. The top, `''`, holds every path. */
export function rootOf(path: string, roots: string[]): string {
  return roots.reduce((best, root) => (path.startsWith(root) && root.length > best.length ? root : best), '');
}

/** Without Hugo's word: a folder that is no language's, whose listing keeps to it, and that is a whole site. */
function guessRoot({ file, entries, languageName }: Listing, site: SiteFiles): string | undefined {
  const folders = posix.dirname(site.pathOfFile(file)).split('/');
  const language = folders.findIndex((name) => name.toLowerCase() === languageName?.toLowerCase());
  const root = `${(language < 0 ? folders : folders.slice(0, language)).join('/')}/`;
  if (/^\.?\/$/.test(root) || !entries.every(({ address }) => !address || address.includes(`/${root}`))) {
    return undefined;
  }
  if (hasOurName(file)) return root;
  // The sitemap at the top names the folders of languages and sections, but never that of another role.
  const top = site.fileAt('sitemap.xml');
  const hasOwn = site.files.some(
    (each) => site.pathOf(each).startsWith(root) && each.path.endsWith('/sitemap.xml'),
  );
  return hasOwn && !(top && readText(top.file, 'text').includes(`/${root}`)) ? root : undefined;
}

/** The roots that the listings show, with those that Hugo names if it was asked. */
export function findRoots(listings: Listing[], site: SiteFiles, asked: string[] = []): string[] {
  const shown = listings.flatMap((listing) => listing.partial?.root ?? guessRoot(listing, site) ?? []);
  return [...new Set([...asked, ...shown])];
}
