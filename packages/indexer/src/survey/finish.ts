import { type Draft, unpackLines } from '../sources/html/draft.js';
import { isHeading, Role } from '../sources/html/read/blocks.js';
import type { Line } from '../sources/html/read/terms.js';
import type { Page, Passage } from '../sources/page.js';
import { Of, print, printOfLine } from './boilerplate/fingerprints.js';
import { groupsOf } from './boilerplate/repeats.js';
import { chooseTitle, type Recurs } from './boilerplate/titles.js';
import type { SiteProfile } from './survey.js';

/** Makes a page of a draft, leaving out what the site repeats. */
export function finishHtml(draft: Draft, profile: SiteProfile): Page {
  const { url, details, defaults } = draft;
  const groups = groupsOf(url, details.language).flatMap((name) => profile.repeats.get(name) ?? []);
  const isRepeat = (fingerprint: string) => groups.some((group) => group.has(fingerprint));
  const recurs: Recurs = (kind, text) => isRepeat(print(kind, text));

  const all = unpackLines(draft.lines);
  const { title, lines } = chooseTitle(draft, draft.unmarked ? withoutFrame(all, isRepeat) : all, recurs);
  const page: Page = { url, ...details, title, content: lines.map(toPassage) };

  // The home page is the one that the site's own description and picture are about.
  const isOwn = (kind: Of, text: string) => text !== '' && (url === '/' || !recurs(kind, text));
  if (isOwn(Of.Description, defaults.description)) page.description ??= defaults.description;
  if (isOwn(Of.Image, defaults.image)) page.image ??= defaults.image;
  const sitePath = draft.sitePath || profile.sitePath;
  if (page.image?.startsWith(`${sitePath}/`)) page.image = page.image.slice(sitePath.length);

  const keywords = ownKeywords(defaults.keywords, title, recurs);
  if (keywords.length > 0) page.tags ??= keywords;
  const trail = details.breadcrumb?.filter(
    (step, index) => step !== title && (index > 0 || !/^home$/i.test(step)),
  );
  if (trail?.length) page.breadcrumb = trail;
  else delete page.breadcrumb;
  return page;
}

function withoutFrame(lines: Line[], isRepeat: (fingerprint: string) => boolean): Line[] {
  const repeated = lines.map((line) => line.role !== Role.Term && isRepeat(printOfLine(line)));
  // A heading that many pages share, such as "Options", stays where it heads the page's own text.
  for (let index = lines.length - 2; index >= 0; index--) {
    if (isHeading(lines[index].role) && !repeated[index + 1] && !lines[index + 1].linked) {
      repeated[index] &&= isHeading(lines[index + 1].role) && lines[index + 1].role <= lines[index].role;
    }
  }
  return lines.filter((_, index) => !repeated[index]);
}

/** A list that a template starts with the site's keywords tends to go on with the page's name. */
function ownKeywords(keywords: string[], title: string, recurs: Recurs): string[] {
  const own = keywords.filter((keyword) => !recurs(Of.Keyword, keyword));
  return own.length === keywords.length ? own : own.filter((keyword) => !title.includes(keyword));
}

function toPassage({ text, role, anchor, weight }: Line): Passage {
  const passage: Passage = { text };
  if (role !== Role.Body) passage.role = role === Role.Term ? 'term' : 'heading';
  if (isHeading(role)) passage.level = role;
  if (anchor) passage.anchor = anchor;
  if (weight !== 1) passage.weight = weight;
  return passage;
}
