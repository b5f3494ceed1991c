/** Decides which entries are pages, and gathers the faults of those that are. */
import { compareText } from '../common/compare.js';
import type { Problem } from '../common/errors.js';
import type { Options } from '../options/options.js';
import type { Entry } from '../sources/collect/entry.js';
import type { Report } from '../types.js';
import type { Clues } from './clues.js';
import { languageOf } from './languages.js';
import type { SurveyMemory } from './memory.js';
import { findNoindexed } from './noindex.js';
import type { Selected } from './select.js';
import { type SiteProfile, surveySite } from './survey.js';
import { NO_TRAITS, type Traits } from './traits.js';

export interface Chosen {
  page: Omit<Selected, 'standing'>;
  /** Empty if the page declares none. */
  language: string;
  traits: Traits;
  /** Present for a built page. */
  clues?: Clues;
}

export interface Choice extends Pick<Report, 'skipped' | 'warnings'> {
  /** In URL order. */
  pages: Chosen[];
  /** Those that the owner left out of search. */
  hidden: Chosen[];
  problems: Problem[];
  profile: SiteProfile;
}

const cluesOf = ({ read }: Entry) => read?.stored?.clues;

/** A page with no text of its own can still be found by what its generator knows. */
const isBare = ({ read, details }: Entry) => read?.skipped === 'empty' && !!details?.patch?.title;

/** A theme that was made for Pagefind often marks only its posts, and the owner may not know of it. */
function leftoverMark(drafts: Entry[]): Problem[] {
  const marked = drafts.find((entry) => cluesOf(entry)?.bodyMark);
  if (!marked || drafts.some((entry) => cluesOf(entry)?.bodyMark === 'search')) return [];
  const left = drafts.filter((entry) => !cluesOf(entry)?.bodyMark);
  if (left.length === 0) return [];
  const urls = left.slice(0, 3).map(({ url }) => url);
  if (left.length > urls.length) urls.push(`and ${left.length - urls.length} more`);
  const cause =
    `has data-pagefind-body, so pages without it are left out, as Pagefind does: ${urls.join(', ')}. ` +
    'To search them, add the attribute to their content, or remove it from every layout. ' +
    'To keep them out without this warning, rename it data-search-body';
  return [{ file: marked.file, cause }];
}

/** `site` names the whole site in warnings. */
export function choosePages(all: Entry[], site: string, options: Options, memory: SurveyMemory): Choice {
  const warnings: Problem[] = [];
  const entries = all.sort((a, b) => compareText(a.url ?? '', b.url ?? '') || compareText(a.file, b.file));
  const noindexed = findNoindexed(entries, options.noindex, (cause) => warnings.push({ file: site, cause }));
  const reasonOf = (entry: Entry) =>
    entry.details?.skipped ??
    (noindexed.has(entry) ? 'noindex' : isBare(entry) ? undefined : entry.read?.skipped);
  const drafts = entries.filter((entry) => cluesOf(entry) && !reasonOf(entry));
  const survey = surveySite(drafts.map(cluesOf) as Clues[], memory);
  const surveyed = new Map([...survey.skipped].map(([at, reason]) => [drafts[at], reason]));
  warnings.push(...leftoverMark(drafts));

  const choice: Choice = {
    pages: [],
    hidden: [],
    skipped: [],
    warnings,
    problems: [],
    profile: survey.profile,
  };
  for (const entry of entries) {
    const { file, url, read, details } = entry;
    const reason = reasonOf(entry) ?? surveyed.get(entry);
    if (reason) {
      choice.skipped.push({ file, reason });
      if (url && read?.stored && (reason === 'opted-out' || reason === 'noindex'))
        choice.hidden.push(toChosen(entry, url, options));
      continue;
    }
    for (const verdict of [read, details]) {
      if (verdict?.problems.length) choice.problems.push(...verdict.problems);
      if (verdict?.warnings.length) warnings.push(...verdict.warnings);
    }
    if (!(read?.stored || isBare(entry)) || url === undefined || details?.problems.length) continue;
    choice.pages.push(toChosen(entry, url, options));
  }
  return choice;
}

function toChosen(entry: Entry, url: string, options: Options): Chosen {
  const { size = 0, spooled, clues, traits = NO_TRAITS } = entry.read?.stored ?? {};
  const [{ file, details }, { signature }] = [entry, traits];
  const page = { file, url, size, signature, spooled, isDraft: !!clues, patch: details?.patch };
  return { page, language: languageOf(entry, options.language), traits, clues };
}
