/** The words that find a page though they are not in its text: those of links to it, its path, and abbreviations. */
import { SURVEY } from '../../../client/src/face/ranking.js';
import type { Page, Standing } from '../sources/page.js';
import type { OtherForms } from '../survey/abbreviations.js';

export interface OtherName {
  /** The section that it names, or empty for the whole page. */
  anchor: string;
  text: string;
  /** How many times it counts. */
  times: number;
}

/** Each doubling of a text's votes counts once more. */
export function linkNames({ content }: Page, { linkTexts }: Standing): OtherName[] {
  const anchors = new Set(content.map(({ anchor }) => anchor));
  const taken = new Map<string, number>();
  return linkTexts.flatMap((link) => {
    const anchor = anchors.has(link.anchor) ? link.anchor : '';
    const count = taken.get(anchor) ?? 0;
    taken.set(anchor, count + 1);
    const times = Math.min(SURVEY.mostRepeats, 1 + Math.floor(Math.log2(link.votes)));
    return count < SURVEY.textsPerTarget ? [{ anchor, text: link.text, times }] : [];
  });
}

/** "WAL" for a page whose title, opening or one of whose headings says "write-ahead log", and the reverse. */
export function abbreviationNames({ title, content }: Page, otherForms: OtherForms): OtherName[] {
  const names = new Map<string, OtherName>();
  const add = (passage: string, anchor: string) => {
    for (const text of otherForms(passage)) {
      if (!passage.includes(text)) names.set(`${anchor} ${text}`, { anchor, text, times: 1 });
    }
  };
  add(title, '');
  let section = '';
  let read = 0;
  for (const { text, role, anchor } of content) {
    section = anchor ?? section;
    if (role === 'heading' || read < SURVEY.opening) add(text, section);
    read += text.length;
  }
  return [...names.values()];
}

/** The names in a page's URL, and its breadcrumb. */
export function pathTexts({ url, breadcrumb = [] }: Page): string[] {
  const path = url.replace(/^https?:\/\/[^/]*|[?#].*/g, '').replace(/(?:\/index)?\.\w+$/, '');
  const names = path.split('/').map((name) => {
    try {
      return decodeURIComponent(name).normalize();
    } catch {
      return '';
    }
  });
  // Numbers and ids in a URL name nothing, and would swell the index.
  const words = names.map((name) => name.split(/[-_.+ ]/).filter((word) => /^\D{2,}\d?$/.test(word)));
  return [...words.map((each) => each.join(' ')), ...breadcrumb].filter(Boolean);
}
