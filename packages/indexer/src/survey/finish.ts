import { type Draft, isHeading, type Line, Role, unpackLines } from '../sources/html/draft.js';
import type { Page, Passage, Standing } from '../sources/page.js';
import { isSentence } from '../sources/wording.js';
import { withoutEdges } from './boilerplate/edges.js';
import { hasPrint, Of, print, printOfLine } from './boilerplate/fingerprints.js';
import { placeOf, repeatsFor } from './boilerplate/repeats.js';
import { chooseTitle, type Recurs } from './boilerplate/titles.js';
import { printOfOpening } from './quotes/cards.js';
import type { SiteProfile } from './survey.js';

/** Leaves out the lines that the survey found not to be a page's own. */
export function withoutOmitted<T>(lines: T[], omitted: number[] = []): T[] {
  const dropped = new Set(omitted);
  return dropped.size > 0 ? lines.filter((_, line) => !dropped.has(line)) : lines;
}

/** Makes a page of a draft, leaving out what it quotes and what the site repeats. */
export function finishHtml(
  draft: Draft,
  profile: SiteProfile,
  { omitted, quotesDate, lent = '' }: Pick<Standing, 'omitted' | 'quotesDate' | 'lent'> = {},
): Page {
  const { url, details, defaults } = draft;
  const isRepeat = repeatsFor(placeOf(draft), profile.repeats);
  const recurs: Recurs = (kind, text) => isRepeat(print(kind, text));

  const own = withoutRepeats(
    withoutOmitted(unpackLines(draft.lines), omitted),
    draft.unmarked,
    isRepeat,
    lent,
  );
  const { title, lines, otherWords } = chooseTitle(draft, own, recurs);
  const page: Page = { url, ...details, title, content: toContent(lines) };
  if (otherWords) page.fields = [['documentTitle', otherWords]];
  if (quotesDate) delete page.date;

  // The home page is the one that the site's own description and picture are about.
  const isOwn = (kind: Of, text: string) => text !== '' && (url === '/' || !recurs(kind, text));
  if (isOwn(Of.Description, defaults.description)) page.description ??= defaults.description;
  for (const image of [defaults.image, defaults.picture]) if (isOwn(Of.Image, image)) page.image ??= image;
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

function withoutRepeats(
  lines: Line[],
  unmarked: boolean,
  isRepeat: (fingerprint: string) => boolean,
  lent: string,
): Line[] {
  const left = withoutEdges(lines, isRepeat);
  if (left.size === 0 && !unmarked) return lines;
  // Cards repeat a post's "3 min read" too, so only a sentence counts.
  const isLent = ({ text }: Line) => isSentence(text) && hasPrint(lent, printOfOpening(text));
  const repeated = lines.map(
    (line, index) =>
      (left.get(index) === '' || (unmarked && line.role !== Role.Term && isRepeat(printOfLine(line)))) &&
      !isLent(line),
  );
  // A heading that many pages share, such as "Options", stays where it heads the page's own text.
  for (let index = lines.length - 2; index >= 0; index--) {
    if (isHeading(lines[index].role) && !repeated[index + 1] && !lines[index + 1].linked) {
      repeated[index] &&= isHeading(lines[index + 1].role) && lines[index + 1].role <= lines[index].role;
    }
  }
  for (const [index, text] of left) if (text) lines[index].text = text;
  return lines.filter((_, index) => !repeated[index]);
}

/** Drops the site's keywords. A template that writes them tends to add the page's name, which is no tag either. */
function ownKeywords(keywords: string[], title: string, recurs: Recurs): string[] {
  const own = keywords.filter((keyword) => !recurs(Of.Keyword, keyword));
  return own.length === keywords.length ? own : own.filter((keyword) => !title.includes(keyword));
}

/** A heading without an anchor that ends a section takes its parent's anchor, or an empty one if there is none. */
function toContent(lines: Line[]): Passage[] {
  /** By level, the anchor of the latest section that is still open. */
  const open: string[] = [];
  return lines.map((line) => {
    const passage = toPassage(line);
    if (!line.anchor && !(line.endsSection && open.length > 0)) return passage;
    open.length = Math.min(open.length, line.role);
    passage.anchor ??= open.findLast(Boolean) ?? '';
    if (passage.anchor) open[line.role] = passage.anchor;
    return passage;
  });
}

export function toPassage({ text, role, anchor, weight }: Line): Passage {
  const passage: Passage = { text };
  if (role !== Role.Body) passage.role = role === Role.Term ? 'term' : 'heading';
  if (isHeading(role)) passage.level = role;
  if (anchor) passage.anchor = anchor;
  if (weight !== 1) passage.weight = weight;
  return passage;
}
