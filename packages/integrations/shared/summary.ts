/** The words in which the command line and every integration sum up a build. */
import { isAbsolute, relative } from 'node:path';
import type { Options, Report, SkipReason } from '../../indexer/src/index.js';

const FILES_NAMED = 3;

const REASONS: Partial<Record<SkipReason, [one: string, many?: string]>> = {
  redirect: ['redirect'],
  noindex: ['marked noindex', 'marked noindex'],
  'not-found': ['404 page'],
  duplicate: ['canonical duplicate'],
  'no-body': ['without the content element', 'without the content element'],
  empty: ['empty page'],
  draft: ['draft'],
  'opted-out': ['opted out of search', 'opted out of search'],
};

/** "1 page", "1,200 pages". It groups digits by hand: starting `Intl` costs more than a short command. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}

export function formatSize(bytes: number): string {
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** "Indexed 5 pages (en 4, fr 1) in 0.21 s" */
export function describeIndexed(
  { pages, languages }: Pick<Report, 'pages' | 'languages'>,
  milliseconds: number,
): string {
  const names = Object.entries(languages)
    .sort(([, a], [, b]) => b - a)
    .map(([language, count], _, all) => (all.length > 1 ? `${language} ${count}` : language));
  return `Indexed ${counted(pages, 'page')} (${names.join(', ')}) in ${(milliseconds / 1000).toFixed(2)} s`;
}

/** "Skipped 3 pages: 2 redirects, 1 marked noindex" */
export function describeSkipped(skipped: Report['skipped']): string {
  const reasons = new Set([
    ...(Object.keys(REASONS) as SkipReason[]),
    ...skipped.map(({ reason }) => reason),
  ]);
  const counts = [...reasons].flatMap((reason) => {
    const count = skipped.filter((page) => page.reason === reason).length;
    return count > 0 ? [counted(count, ...(REASONS[reason] ?? [reason, reason]))] : [];
  });
  return `Skipped ${counted(skipped.length, 'page')}: ${counts.join(', ')}`;
}

/**
 * Explains the pages that were skipped for lack of the content element. The mark is often a theme's, left
 * there for Pagefind, so the owner may not know of it. One who set `rootSelector` needs no telling.
 */
export function adviceOnSkipped(
  skipped: Report['skipped'],
  { rootSelector }: Pick<Options, 'rootSelector'>,
): string | undefined {
  const files = skipped.filter(({ reason }) => reason === 'no-body').map(({ file }) => shortPath(file));
  if (files.length === 0 || rootSelector) return undefined;
  const named = files.slice(0, FILES_NAMED).join(', ') + (files.length > FILES_NAMED ? ', …' : '');
  return (
    `Only pages with data-pagefind-body or data-search-body are indexed once any page has it, which leaves out ${named}. ` +
    'To search them, add the attribute to their content, or remove it from the layouts that have it.'
  );
}

/** A path relative to the working folder, when it lies inside it. */
export function shortPath(path: string): string {
  const short = isAbsolute(path) ? relative('.', path) : path.replace(/^\.[/\\]/, '');
  return short === '' || short.startsWith('..') ? path : short;
}
