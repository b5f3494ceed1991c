import { cleanText } from '../../sources/files/text.js';
import type { Draft, Line } from '../../sources/html/draft.js';
import { isHeading, Role } from '../../sources/html/draft.js';
import type { Link } from '../../sources/page.js';
import { lettersOf } from '../../sources/wording.js';
import { Of } from './fingerprints.js';

export type Recurs = (kind: Of, text: string) => boolean;

const SEPARATOR = /(?:^| )(?:[|–—·•»«›‹/~-]|::|--) |: | ?[|｜] ?/g;
/** A heading that is longer is text with a missing end tag. */
const LONGEST_TITLE = 300;
/** An `<h1>` after more characters than this heads a section. */
const LEAD_IN = 300;

/**
 * The ends of a `<title>` that may be the site's name, the longest first. "A | B | C" has the prefixes "A | B | "
 * and "A | ", and the suffixes " | B | C" and " | C".
 */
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

/** What an affix is known by, since a template may put one separator on posts and another on lists. */
export const nameIn = (affix: string) => lettersOf(affix) || affix;

/**
 * What the page may be called, as far as it alone shows, the likeliest first. An `<h1>` that is a link is passed
 * over, since in a list it is the title of a post.
 */
export function titlesOf(
  { details, documentTitle, outerHeading }: Draft,
  lines: Line[],
  links: Link[],
): string[] {
  const isLink = (at: number) => links.some(({ line, text }) => line === at && text === lines[at].text);
  const top = lines.findIndex(({ role }) => role === Role.H1);
  const named = details.title ?? (top >= 0 && !isLink(top) ? lines[top].text : documentTitle);
  return [named, top < 0 ? outerHeading : '', documentTitle, ...affixesOf(documentTitle).prefixes];
}

/** Splits a `<title>` into the page's part and the site's. */
function splitTitle({ url, documentTitle: title, siteName, bannerHeading }: Draft, recurs: Recurs) {
  const { prefixes, suffixes } = affixesOf(title);
  const names = [siteName, bannerHeading].filter(Boolean).map(lettersOf);
  const isNamed = (affix: string) => names.includes(lettersOf(affix));
  const suffix = suffixes.find((affix) => recurs(Of.Suffix, nameIn(affix)));
  const prefix = suffix ? undefined : prefixes.find((affix) => recurs(Of.Prefix, nameIn(affix)));
  // If other pages show no site name, take the one that this page states, or else what follows its last "|".
  const last = suffix ?? (prefix ? undefined : suffixes.find(isNamed));
  const first = prefix ?? (last || !siteName ? undefined : prefixes.find(isNamed));
  const bar = last || first ? undefined : suffixes.findLast((affix) => /^ ?[|｜]/.test(affix));
  const own = title.slice(first?.length, title.length - (last ?? bar ?? '').length).trim();
  // A template writes "- Acme" for a page without a title. Only the home page goes by the site's name.
  const untitled = url === '/' ? title.replace(/^\S+ /, '') : '';
  return {
    own: own || (last ? untitled : title),
    site: lettersOf(last ?? first ?? ''),
    suffix,
  };
}

interface Titled {
  title: string;
  /** Without the heading that holds the title or the site's name. */
  lines: Line[];
  /** The words of the page's part of `<title>` that the title lacks: "Contact", where the heading says "Say hello". */
  otherWords: string;
}

export function chooseTitle(draft: Draft, all: Line[], recurs: Recurs): Titled {
  const { own, site, suffix } = splitTitle(draft, recurs);
  const declared = draft.details.title;
  // A `<title>` that most of the site shares says nothing about any page but the home page.
  const telling = draft.url !== '/' && recurs(Of.Title, draft.documentTitle) ? '' : own;
  const stated = declared ?? telling;
  const wanted = lettersOf(stated);
  const agrees = (text: string) =>
    text === stated || (wanted !== '' && text.length <= LONGEST_TITLE && lettersOf(text) === wanted);
  const namesSite = (text: string) =>
    !agrees(text) && (recurs(Of.TopHeading, text) || (site !== '' && lettersOf(text) === site));

  const lines = all.filter(({ role, text }) => role !== Role.H1 || !namesSite(text));
  const { outerHeading, bannerHeading } = draft;
  // An `<h1>` in the site's header is the page's title only where the `<title>` is of no use.
  const outer = namesSite(outerHeading) || (stated && outerHeading === bannerHeading) ? '' : outerHeading;
  const line = findTitleLine(lines, draft, agrees, stated !== '' || outer !== '');
  const heading = line?.text ?? outer;
  const found = suffix && heading === draft.documentTitle ? own : heading || own;
  const title =
    declared ?? clip(found || all.find(({ role }) => isHeading(role))?.text || nameFromUrl(draft.url));
  return {
    title,
    otherWords: lettersOf(telling) === site ? '' : wordsBeyond(clip(telling), title),
    lines: line && (!declared || agrees(line.text)) ? lines.filter((other) => other !== line) : lines,
  };
}

/** `hasOther` says that the page has a title to fall back on, so that a doubtful heading is not needed. */
function findTitleLine(lines: Line[], draft: Draft, agrees: (text: string) => boolean, hasOther: boolean) {
  const opening: Line[] = [];
  let lead = 0;
  for (const line of lines) {
    if (lead > LEAD_IN || opening.length > 20) break;
    if (line.text.length <= LONGEST_TITLE) opening.push(line);
    lead += line.text.length;
  }
  const headings = opening.filter(
    ({ role, text }) => isHeading(role) || text === draft.namedHeading || text === draft.details.title,
  );

  const tops = lines.filter(({ role, text }) => role === Role.H1 && text.length <= LONGEST_TITLE);
  // Of two `<h1>`s, the first is the site's name if it is in the site's header.
  const isSecond = tops.length > 1 && !agrees(tops[0].text) && tops[0].text === draft.bannerHeading;
  const top = tops.at(isSecond ? 1 : 0);
  if (top) {
    if (agrees(top.text)) return top;
    // An `<h1>` that comes later than the line which says the `<title>` is the author's first section. But a line
    // just above it, such as the page's name in a phone's top bar, only introduces it.
    const earlier = opening.slice(0, Math.max(0, opening.indexOf(top) - 1)).find(({ text }) => agrees(text));
    if (earlier) return earlier;
    const leads = opening.includes(top) && (isSecond || tops.length === 1 || top === lines[0]);
    if (!hasOther || (leads && !tops.some(({ text }) => agrees(text)))) return top;
  }
  return headings.find(({ text }) => agrees(text)) ?? (hasOther ? undefined : headings[0]);
}

function wordsBeyond(text: string, title: string): string {
  if (text === title) return '';
  const partsOf = (words: string) => words.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const known = new Set(partsOf(title));
  const others = text.split(' ').filter((word) => partsOf(word).some((part) => !known.has(part)));
  // "Vec in std" says nothing that "Struct std::Vec" does not.
  const onlyJoins =
    others.length < text.split(' ').length && others.every((word) => /^\p{Ll}{1,3}$/u.test(word));
  return onlyJoins ? '' : others.join(' ');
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
