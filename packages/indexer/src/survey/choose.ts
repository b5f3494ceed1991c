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

/** A page with no text of its own can still be found by what its generator knows. */
const isBare = ({ read, details }: Entry) => read?.skipped === 'empty' && !!details?.patch?.title;

const byUrl = (a: Entry, b: Entry) => compareText(a.url ?? '', b.url ?? '') || compareText(a.file, b.file);

/** A theme that was made for Pagefind often marks only its posts, and the owner may not know of it. */
function leftoverMark(built: Chosen[]): Problem[] {
  const marked = built.find(({ clues }) => clues?.bodyMark);
  if (!marked || built.some(({ clues }) => clues?.bodyMark === 'search')) return [];
  const left = built.filter(({ clues }) => !clues?.bodyMark);
  if (left.length === 0) return [];
  const urls = left.slice(0, 3).map(({ page }) => page.url);
  if (left.length > urls.length) urls.push(`and ${left.length - urls.length} more`);
  const cause =
    `has data-pagefind-body, so pages without it are left out, as Pagefind does: ${urls.join(', ')}. ` +
    'To search them, add the attribute to their content, or remove it from every layout. ' +
    'To keep them out without this warning, rename it data-search-body';
  return [{ file: marked.page.file, cause }];
}

/** `site` names the whole site in warnings. */
export function choosePages(all: Entry[], site: string, options: Options, memory: SurveyMemory): Choice {
  const warnings: Problem[] = [];
  const entries = memory.sorted('entries', all, byUrl);
  const noindexed = findNoindexed(entries, options.noindex, (cause) => warnings.push({ file: site, cause }));
  const reasons = entries.map(
    (entry) =>
      entry.details?.skipped ??
      (noindexed.has(entry) ? 'noindex' : isBare(entry) ? undefined : entry.read?.skipped),
  );
  // An entry is read, and may be given other details, after it is added.
  const chosen = memory.map('chosen', entries, (entry) => toChosen(entry, options), {
    lists: [entries.map(({ read }) => read), entries.map(({ details }) => details)],
  });
  const built = [...entries.keys()].filter((at) => chosen[at].clues && !reasons[at]);
  const survey = surveySite(
    built.map((at) => chosen[at].clues as Clues),
    memory,
  );
  for (const [at, reason] of survey.skipped) reasons[built[at]] = reason;
  warnings.push(...leftoverMark(built.map((at) => chosen[at])));

  const choice: Choice = {
    pages: [],
    hidden: [],
    skipped: [],
    warnings,
    problems: [],
    profile: survey.profile,
  };
  for (const [at, entry] of entries.entries()) {
    const { file, url, read, details } = entry;
    const reason = reasons[at];
    if (reason) {
      choice.skipped.push({ file, reason });
      if (url && read?.stored && (reason === 'opted-out' || reason === 'noindex'))
        choice.hidden.push(chosen[at]);
      continue;
    }
    for (const verdict of [read, details]) {
      if (verdict?.problems.length) choice.problems.push(...verdict.problems);
      if (verdict?.warnings.length) warnings.push(...verdict.warnings);
    }
    if (!(read?.stored || isBare(entry)) || url === undefined || details?.problems.length) continue;
    choice.pages.push(chosen[at]);
  }
  return choice;
}

function toChosen(entry: Entry, options: Options): Chosen {
  const { size = 0, spooled, clues, traits = NO_TRAITS } = entry.read?.stored ?? {};
  const [{ file, url = '', details }, { signature }] = [entry, traits];
  const page = { file, url, size, signature, spooled, isDraft: !!clues, patch: details?.patch };
  return { page, language: languageOf(entry, options.language), traits, clues };
}
