/** The words in which the command line and every integration sum up a build. */
import { isAbsolute, relative } from 'node:path';
import type { Report, SkipReason } from '../../indexer/src/index.js';

const REASONS: Record<SkipReason, [one: string, many?: string]> = {
  redirect: ['redirect'],
  noindex: ['marked noindex', 'marked noindex'],
  'not-found': ['404 page'],
  duplicate: ['duplicate'],
  'no-body': ['without the content element', 'without the content element'],
  empty: ['empty page'],
  draft: ['draft'],
  'opted-out': ['opted out of search', 'opted out of search'],
  list: ['list page'],
  unlisted: ["not in Hugo's JSON", "not in Hugo's JSON"],
  unbuilt: ['listed but not built', 'listed but not built'],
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
  const counts = Object.entries(REASONS).flatMap(([reason, names]) => {
    const count = skipped.filter((page) => page.reason === reason).length;
    return count > 0 ? [counted(count, ...names)] : [];
  });
  return `Skipped ${counted(skipped.length, 'page')}: ${counts.join(', ')}`;
}

/** A path relative to the working folder, when it lies inside it. */
export function shortPath(path: string): string {
  const short = isAbsolute(path) ? relative('.', path) : path.replace(/^\.[/\\]/, '');
  return short === '' || short.startsWith('..') ? path : short;
}
