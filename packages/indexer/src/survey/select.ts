/** Runs the survey once everything is read: which entries are pages, in which language, and how each stands. */
import { compareText } from '../common/compare.js';
import { BuildError, type Problem } from '../common/errors.js';
import type { Options } from '../options/options.js';
import type { Entry } from '../sources/collect/entry.js';
import type { Spooled } from '../sources/collect/spool.js';
import type { PagePatch } from '../sources/data/index.js';
import type { Standing } from '../sources/page.js';
import type { Report } from '../types.js';
import { type Chosen, choosePages } from './choose.js';
import { byContentLanguage, groupByLanguage } from './languages.js';
import { SurveyMemory } from './memory.js';
import { findOwnText } from './own-text.js';
import { applyPins } from './pins.js';
import { withStandings } from './standing.js';
import type { SiteProfile } from './survey.js';

export interface Selected {
  file: string;
  url: string;
  size: number;
  /** See `signatureOf`. */
  signature: string;
  /** Absent for a page that has only its patch. */
  spooled?: Spooled;
  isDraft: boolean;
  patch?: PagePatch;
  standing: Standing;
}

export interface Selection extends Pick<Report, 'skipped' | 'warnings'> {
  /** Pages in URL order, by language, the largest first. `host` is the language whose visitors search them, if another. */
  languages: [language: string, pages: Selected[], host?: string][];
  profile: SiteProfile;
}

export function selectPages(
  all: Entry[],
  sources: string[],
  options: Options,
  memory = new SurveyMemory(),
): Selection {
  const site = sources.join(', ') || 'sitesift';
  const { pages, hidden, skipped, warnings, problems, profile } = choosePages(all, site, options, memory);
  const groups = groupByLanguage(pages, (cause) => warnings.push({ file: site, cause }));
  const faults = [...problems, ...groups.flatMap(([, group]) => sharedUrls(group))];
  if (faults.length) {
    throw new BuildError(faults.sort((a, b) => compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0)));
  }
  if (!pages.length) throw new BuildError(nothingToIndex(site, skipped));

  const languages: Selection['languages'] = [];
  for (const [host, group] of groups) {
    const { kept, laterPages } = findOwnText(
      group,
      hidden.filter(({ language }) => !language || language === host),
      profile.repeats,
      memory.of(host),
    );
    for (const { page } of laterPages) skipped.push({ file: page.file, reason: 'duplicate' });
    for (const [language, written] of byContentLanguage(kept, host, options.language)) {
      // A copy, since pins change it.
      const selected = [...withStandings(written, !options.transformText, memory.of(host).of(language))];
      languages.push(language === host ? [language, selected] : [language, selected, host]);
    }
  }
  warnings.push(
    ...applyPins(
      languages.map(([, selected]) => selected),
      options,
    ),
  );
  return { languages, profile, skipped, warnings };
}

/** `pages` are in URL order, and of one language: a host may serve several languages at one URL. */
function sharedUrls(pages: Chosen[]): Problem[] {
  const problems: Problem[] = [];
  for (let index = 1; index < pages.length; index++) {
    const [before, { file, url }] = [pages[index - 1].page, pages[index].page];
    if (before.url === url) problems.push({ file, cause: `has the same URL as ${before.file}: ${url}` });
  }
  return problems;
}

function nothingToIndex(site: string, skipped: Report['skipped']): Problem {
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].join(', ');
  const cause = skipped.length
    ? `no pages to index: all ${skipped.length} were skipped (${reasons})`
    : 'no pages to index. Is this the right folder, has the site been built, and do "include" and "exclude" leave any?';
  return { file: site, cause };
}
