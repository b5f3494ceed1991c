/** Decides, once everything is read, which entries are pages and in which language. */
import { compareText } from '../common/compare.js';
import { BuildError, type Problem } from '../common/errors.js';
import type { Options } from '../options/options.js';
import type { Entry } from '../sources/collect/entry.js';
import type { Spooled } from '../sources/collect/spool.js';
import type { PagePatch } from '../sources/data/index.js';
import { type Clues, type SiteProfile, surveySite } from '../sources/html/index.js';
import type { Standing } from '../sources/page.js';
import type { Report } from '../types.js';
import { byContentLanguage, groupByLanguage, languageOf } from './languages.js';
import { findNoindexed } from './noindex.js';
import { findOwnText } from './own-text.js';
import { applyPins } from './pins.js';
import { findStandings } from './standing.js';
import { NO_TRAITS, type Traits } from './traits.js';

export interface Selected {
  file: string;
  url: string;
  size: number;
  /** Absent for a page that has only its patch. */
  spooled?: Spooled;
  isDraft: boolean;
  patch?: PagePatch;
  standing: Standing;
}

export interface Chosen extends Omit<Selected, 'standing'> {
  traits: Traits;
  clues?: Clues;
}

export interface Selection extends Pick<Report, 'skipped' | 'warnings'> {
  /** Pages in URL order, by language, the largest first. */
  languages: [language: string, pages: Selected[], host?: string][];
  profile: SiteProfile;
}

function nothingToIndex(site: string, skipped: Report['skipped']): Problem {
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].join(', ');
  const cause = skipped.length
    ? `no pages to index: all ${skipped.length} were skipped (${reasons})`
    : 'no pages to index. Is this the right folder, has the site been built, and do "include" and "exclude" leave any?';
  return { file: site, cause };
}

/** A theme that was made for Pagefind often marks only its posts, and the owner may not know of it. */
function leftoverMark(marked: Entry[], left: Entry[]): Problem[] {
  if (left.length === 0 || marked.some(({ read }) => read?.stored?.clues?.bodyMark === 'search')) return [];
  const urls = left.slice(0, 3).map(({ url }) => url);
  if (left.length > urls.length) urls.push(`and ${left.length - urls.length} more`);
  const cause =
    `has data-pagefind-body, so pages without it are left out, as Pagefind does: ${urls.join(', ')}. ` +
    'To search them, add the attribute to their content, or remove it from every layout. ' +
    'To keep them out without this warning, rename it data-search-body';
  return [{ file: marked[0].file, cause }];
}

export function selectPages(all: Entry[], sources: string[], options: Options): Selection {
  const site = sources.join(', ') || 'sitesift';
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const warn = (cause: string) => warnings.push({ file: site, cause });
  const entries = all.sort((a, b) => compareText(a.url ?? '', b.url ?? '') || compareText(a.file, b.file));
  // A page with no text of its own can still be found by what its generator knows.
  const isBare = ({ read, details }: Entry) => read?.skipped === 'empty' && !!details?.patch?.title;
  const noindexed = findNoindexed(entries, options.noindex, warn);
  const reasonOf = (entry: Entry) =>
    entry.details?.skipped ??
    (noindexed.has(entry) ? 'noindex' : isBare(entry) ? undefined : entry.read?.skipped);
  const drafts = entries.filter((entry) => entry.read?.stored?.clues && !reasonOf(entry));
  const survey = surveySite(drafts.map(({ read }) => read?.stored?.clues as Clues));
  const surveyed = new Map([...survey.skipped].map(([at, reason]) => [drafts[at], reason]));
  warnings.push(
    ...leftoverMark(
      drafts.filter(({ read }) => read?.stored?.clues?.bodyMark),
      drafts.filter((entry) => surveyed.get(entry) === 'no-body'),
    ),
  );

  const skipped: Report['skipped'] = [];
  const pages: [string, Chosen][] = [];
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
    const { size = 0, spooled, clues, traits = NO_TRAITS } = read?.stored ?? {};
    pages.push([
      languageOf(entry, options.language),
      { file, url, size, spooled, isDraft: !!clues, patch: details?.patch, traits, clues },
    ]);
  }
  const groups = groupByLanguage(pages, warn);
  problems.push(...groups.flatMap(([, chosen]) => sharedUrls(chosen)));
  if (problems.length) {
    throw new BuildError(
      problems.sort((a, b) => compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0)),
    );
  }
  if (!pages.length) throw new BuildError(nothingToIndex(site, skipped));

  const languages: Selection['languages'] = [];
  for (const [language, chosen] of groups) {
    const own = findOwnText(chosen, survey.profile.repeats);
    const kept = chosen.flatMap((page, index) => {
      const { isLaterPage, ...found } = own[index];
      if (isLaterPage) skipped.push({ file: page.file, reason: 'duplicate' });
      return isLaterPage ? [] : { ...page, ...found };
    });
    for (const [written, group] of byContentLanguage(kept, language, options.language)) {
      const standings = findStandings(group, !options.transformText);
      const selected = group.map(({ traits, clues, omitted, ...page }, index) => ({
        ...page,
        standing: { ...standings[index], omitted },
      }));
      languages.push(written === language ? [language, selected] : [written, selected, language]);
    }
  }
  warnings.push(
    ...applyPins(
      languages.flatMap(([, selected]) => selected),
      options,
    ),
  );
  return { languages, profile: survey.profile, skipped, warnings };
}

/** `pages` are in URL order, and of one language: a host may serve several languages at one URL. */
function sharedUrls(pages: Chosen[]): Problem[] {
  return pages.flatMap(({ file, url }, index) =>
    pages[index - 1]?.url === url
      ? { file, cause: `has the same URL as ${pages[index - 1].file}: ${url}` }
      : [],
  );
}
