import type { Draft } from '../draft.js';
import { isHeading } from '../read/blocks.js';
import type { Line } from '../read/terms.js';
import { cleanText } from '../read/text.js';
import { Of } from './prints.js';

export type Recurs = (kind: Of, text: string) => boolean;

const SEPARATOR = / (?:[|–—·•»«›‹/~-]|::|--) |: | ?[|｜] ?/g;
/** A heading that is longer is text with a missing end tag. */
const LONGEST_TITLE = 300;
/** An `<h1>` after more characters than this heads a section. */
const LEAD_IN = 300;

/** What a `<title>` has before and after each of its first and last separators, the longest first. */
export function affixesOf(title: string): { prefixes: string[]; suffixes: string[] } {
  const cuts = title.length > 2 * LONGEST_TITLE ? [] : [...title.matchAll(SEPARATOR)];
  return {
    prefixes: cuts
      .slice(0, 2)
      .map((cut) => title.slice(0, cut.index + cut[0].length))
      .reverse(),
    suffixes: cuts.slice(-3).map((cut) => title.slice(cut.index)),
  };
}

const comparable = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/** Splits a `<title>` into the page's part and the site's. */
function splitTitle({ documentTitle: title, siteName, bannerHeading }: Draft, recurs: Recurs) {
  const { prefixes, suffixes } = affixesOf(title);
  const names = [siteName, bannerHeading].filter(Boolean).map(comparable);
  const isNamed = (affix: string) => names.includes(comparable(affix));
  const suffix = suffixes.find((affix) => recurs(Of.Suffix, affix));
  const prefix = suffix ? undefined : prefixes.find((affix) => recurs(Of.Prefix, affix));
  // With nothing learnt from other pages, the site's name is the one that the page states, or follows a bar.
  const last = suffix ?? (prefix ? undefined : suffixes.find(isNamed));
  const first = prefix ?? (last || !siteName ? undefined : prefixes.find(isNamed));
  const bar = last || first ? undefined : suffixes.findLast((affix) => /^ ?[|｜]/.test(affix));
  return {
    own: title.slice(first?.length, title.length - (last ?? bar ?? '').length) || title,
    site: comparable(last ?? first ?? ''),
    suffix,
  };
}

/** Chooses the title, and gives the lines without the heading that holds it or the site's name. */
export function chooseTitle(draft: Draft, lines: Line[], recurs: Recurs): { title: string; lines: Line[] } {
  const { own, site, suffix } = splitTitle(draft, recurs);
  const declared = draft.details.title;
  const wanted = comparable(declared ?? own);
  const isShared = !declared && recurs(Of.Title, draft.documentTitle);
  const agrees = (text: string) =>
    !isShared && text.length <= LONGEST_TITLE && (text === own || comparable(text) === wanted);
  const namesSite = (text: string) =>
    !agrees(text) && (recurs(Of.TopHeading, text) || (site !== '' && comparable(text) === site));

  const rest = lines.filter(({ role, text }) => role !== 1 || !namesSite(text));
  const early: Line[] = [];
  let lead = 0;
  for (const line of rest) {
    if (lead > LEAD_IN || early.length > 20) break;
    early.push(line);
    lead += line.text.length;
  }
  const headings = early.filter(({ role, text }) => isHeading(role) && text.length <= LONGEST_TITLE);
  const tops = rest.filter(({ role, text }) => role === 1 && text.length <= LONGEST_TITLE);
  const outer = draft.outerHeading && !namesSite(draft.outerHeading) ? draft.outerHeading : '';
  const mayLead = (line: Line) => early.includes(line) && (tops.length === 1 || line === rest[0]);
  const isBanner = tops[0]?.text === draft.bannerHeading && tops.length > 1;

  const line =
    tops
      .slice(0, 3)
      .find(({ text }, index) => agrees(text) && (index === 0 || isBanner || rest[index] === tops[index])) ??
    tops.slice(isBanner ? 1 : 0, isBanner ? 2 : 1).find((top) => mayLead(top) || isShared || !own) ??
    headings.find(({ text }) => agrees(text)) ??
    early.slice(0, 3).find(({ text }) => agrees(text) && draft.unmarked && rest.length > 1) ??
    (outer || (own && !isShared) ? undefined : headings[0]);

  if (declared)
    return { title: declared, lines: rest.filter((other) => other !== line || !agrees(other.text)) };
  const heading = line?.text ?? outer;
  const title = suffix && heading === draft.documentTitle ? own : heading || own;
  return {
    title: clip(title || lines.find(({ role }) => isHeading(role))?.text || nameFromUrl(draft.url)),
    lines: rest.filter((other) => other !== line),
  };
}

function clip(title: string): string {
  return title.length <= LONGEST_TITLE
    ? title
    : `${title.slice(0, LONGEST_TITLE).replace(/[ \p{Cs}]$/u, '')}…`;
}

function nameFromUrl(url: string): string {
  const name =
    url
      .split('/')
      .findLast(Boolean)
      ?.replace(/\.html?$/i, '') ?? url;
  try {
    return cleanText(decodeURIComponent(name)) || url;
  } catch {
    return name;
  }
}
