import type { Block } from '../../format/text.js';
import { RANKING } from '../score/constants.js';
import type { Section } from '../types.js';
import { cutExcerpt, type Excerpt } from './excerpts/excerpt.js';
import { highlight, type Mark, type Marker, strength } from './excerpts/matched-words.js';

const MOST_SECTIONS = 3;

/** A section's share of a block, by offsets in the block's text. Its title, if here, ends at `titleEnd`. */
export interface Span {
  title: string;
  anchor: string;
  start: number;
  titleEnd: number;
}

export function spansOf([text, lines, anchors, title = '', anchor = '']: Block): Span[] {
  const spans: Span[] = [{ title, anchor, start: 0, titleEnd: 0 }];
  let start = 0;
  text.split('\n').forEach((line, number) => {
    const at = spans.length - 1;
    if (lines[at] === number)
      spans.push({ title: line, anchor: anchors[at], start, titleEnd: start + line.length });
    start += line.length + 1;
  });
  return spans;
}

export interface MarkedBlock {
  text: string;
  spans: Span[];
  marks: Mark[];
}

const encodeAnchor = (anchor: string) => encodeURI(anchor).replaceAll('#', '%23');

export function bestSections(
  blocks: MarkedBlock[],
  url: string,
  marker: Marker,
  excerptLength: number,
): Section[] {
  const found = new Map<string, { title: string; score: number; excerpt: Excerpt }>();
  for (const { text, spans, marks } of blocks) {
    spans.forEach(({ title, anchor, start, titleEnd }, i) => {
      const own = marks.filter((mark) => mark.start >= start && !(mark.start >= spans[i + 1]?.start));
      if (!anchor || !own.length) return;
      const inTitle = own.filter((mark) => mark.start < titleEnd);
      const share = inTitle.reduce((sum, mark) => sum + mark.end - mark.start, 0) / title.length;
      const score = strength(own) + strength(inTitle) * (1 + Math.min(share, 1) || 1);
      if (score <= (found.get(anchor)?.score ?? 0)) return;
      const from = titleEnd && titleEnd + 1;
      const inBody = own
        .filter((mark) => mark.start >= from)
        .map((mark) => ({ ...mark, start: mark.start - from, end: mark.end - from }));
      const excerpt = cutExcerpt(text.slice(from, spans[i + 1]?.start).trimEnd(), inBody, excerptLength);
      found.set(anchor, { title, score, excerpt });
    });
  }
  const ranked = [...found].sort((a, b) => b[1].score - a[1].score).slice(0, MOST_SECTIONS);
  return ranked
    .filter(([, { score }]) => score >= ranked[0][1].score * RANKING.sectionShare * 0.5)
    .map(([anchor, { title, excerpt }]) => ({
      ...excerpt,
      url: `${url.split('#')[0]}#${encodeAnchor(anchor)}`,
      title,
      titleRanges: highlight(title, marker, 'body'),
    }));
}
