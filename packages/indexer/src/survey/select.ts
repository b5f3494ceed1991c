/** Decides, once everything is read, which entries are pages and in which language. */
import { indexLanguage } from '../../../client/src/text/language.js';
import { compareText } from '../common/compare.js';
import { BuildError, type Problem } from '../common/errors.js';
import type { Entry } from '../sources/collect/entry.js';
import type { Spooled } from '../sources/collect/spool.js';
import type { PagePatch } from '../sources/data/index.js';
import { type Clues, type SiteProfile, surveySite } from '../sources/html/index.js';
import type { Report } from '../types.js';

export interface Selected {
  file: string;
  url: string;
  size: number;
  /** Absent for a page that has only its patch. */
  spooled?: Spooled;
  isDraft: boolean;
  patch?: PagePatch;
}

export interface Selection extends Pick<Report, 'skipped' | 'warnings'> {
  /** Pages in URL order, by language, the largest first. */
  languages: [language: string, pages: Selected[]][];
  profile: SiteProfile;
}

function groupByLanguage(pages: [tag: string, page: Selected][]): Selection['languages'] {
  const group = (fallback: string) => {
    const groups = new Map<string, Selected[]>();
    for (const [tag, page] of pages) {
      const list = groups.get(tag || fallback) ?? [];
      groups.set(tag || fallback, list);
      list.push(page);
    }
    return [...groups].sort((a, b) => b[1].length - a[1].length || compareText(a[0], b[0]));
  };
  return group(group('').find(([language]) => language)?.[0] ?? 'en');
}

function nothingToIndex(sources: string[], skipped: Report['skipped']): Problem {
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].join(', ');
  const cause = skipped.length
    ? `no pages to index: all ${skipped.length} were skipped (${reasons})`
    : 'no pages to index. Is this the right folder, has the site been built, and do "include" and "exclude" leave any?';
  return { file: sources.join(', ') || 'sitesift', cause };
}

export function selectPages(all: Entry[], sources: string[], forcedLanguage?: string): Selection {
  const entries = all.sort((a, b) => compareText(a.url ?? '', b.url ?? '') || compareText(a.file, b.file));
  // A page with no text of its own can still be found by what its generator knows.
  const isBare = ({ read, details }: Entry) => read?.skipped === 'empty' && !!details?.patch?.title;
  const reasonOf = (entry: Entry) =>
    entry.details?.skipped ?? (isBare(entry) ? undefined : entry.read?.skipped);
  const drafts = entries.filter((entry) => entry.read?.stored?.clues && !reasonOf(entry));
  const survey = surveySite(drafts.map(({ read }) => read?.stored?.clues as Clues));
  const surveyed = new Map([...survey.skipped].map(([at, reason]) => [drafts[at], reason]));

  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const skipped: Report['skipped'] = [];
  const pages: [string, Selected][] = [];
  for (const entry of entries) {
    const { file, url, read, details } = entry;
    const reason = reasonOf(entry) ?? surveyed.get(entry);
    if (reason) {
      skipped.push({ file, reason });
      continue;
    }
    for (const verdict of [read, details]) {
      problems.push(...(verdict?.problems ?? []));
      warnings.push(...(verdict?.warnings ?? []));
    }
    if (!(read?.stored || isBare(entry)) || url === undefined || details?.problems.length) continue;
    const before = pages.at(-1)?.[1];
    if (before?.url === url) problems.push({ file, cause: `has the same URL as ${before.file}: ${url}` });
    const { size = 0, spooled, clues, language } = read?.stored ?? {};
    const tag = forcedLanguage ?? details?.patch?.language ?? language;
    pages.push([indexLanguage(tag), { file, url, size, spooled, isDraft: !!clues, patch: details?.patch }]);
  }
  if (problems.length) {
    throw new BuildError(
      problems.sort((a, b) => compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0)),
    );
  }
  if (!pages.length) throw new BuildError(nothingToIndex(sources, skipped));
  return { languages: groupByLanguage(pages), profile: survey.profile, skipped, warnings };
}
