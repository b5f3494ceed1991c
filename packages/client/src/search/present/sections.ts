/** Finds the sections of a page that show the query best, among the blocks that were fetched. */
import { LINK_TEXT } from '../../format/manifest.js';
import type { Block } from '../../format/text.js';
import { RANKING } from '../score/constants.js';
import { type Mark, type Marker, strength } from './excerpts/matched-words.js';
import type { MarkedText } from './excerpts/passages.js';

/** A section's share of a block. The text before a page's first section has no anchor. */
export interface Span {
  block: MarkedText;
  anchor: string;
  title: string;
  parent: string;
  /** What links call it, where its title does not. */
  names: string[];
  /** Offsets in the block's text. Where the section began in an earlier block, `bodyStart` is `start`. */
  start: number;
  bodyStart: number;
  end: number;
}

export function spansOf(stored: Block, marker: Marker): Span[] {
  const [text, lines, anchors, title = '', anchor = '', notes = []] = stored;
  const block = { text, marks: marker(text, 'body') };
  const spans: Span[] = [];
  function open(anchor: string, title: string, start: number, bodyStart: number): void {
    const [parent, ...names] = (notes[spans.length] ?? '').split('\n');
    if (spans.length) spans[spans.length - 1].end = start;
    spans.push({ block, anchor, title, parent, names, start, bodyStart, end: text.length });
  }
  open(anchor, title, 0, 0);
  for (let number = 0, start = 0; spans.length <= lines.length && start <= text.length; number++) {
    const next = text.indexOf('\n', start) + 1 || text.length + 1;
    if (lines[spans.length - 1] === number)
      open(anchors[spans.length - 1], text.slice(start, next - 1), start, next);
    start = next;
  }
  return spans.filter((span) => span.start < span.end);
}

/** A name counts for more the less it has beside the query: `addItem` is the name "addItem()", not "addItem and more". */
function nameScore(name: string, marks: Mark[]): number {
  if (!marks.length) return 0;
  const marked = new Map(marks.map(({ start, end }) => [start, end - start]));
  const letters = name.replace(/\(.*|[^\p{L}\p{N}]/gu, '').length || 1;
  const share = [...marked.values()].reduce((a, b) => a + b, 0) / letters;
  return strength(marks) * (1 + Math.min(share, 1));
}

function scoreOf({ block, title, names, start, bodyStart, end }: Span, marker: Marker): number {
  const within = (from: number, to: number) =>
    block.marks.filter((mark) => mark.start >= from && mark.start < to);
  const byLinks = names.map((name) => nameScore(name, marker(name, LINK_TEXT)) * RANKING.sectionLinkName);
  return strength(within(start, end)) + Math.max(nameScore(title, within(start, bodyStart)), ...byLinks);
}

/** The spans that show the query, the best first, and each section once. */
export function bestSpans(spans: Span[], marker: Marker): Span[] {
  const scored = spans
    .map((span) => ({ span, score: scoreOf(span, marker) }))
    .sort((a, b) => b.score - a.score);
  const seen = new Set<string>();
  return scored
    .filter(({ score }) => score > 0 && score >= scored[0].score * RANKING.furtherSection)
    .filter(({ span }) => !seen.has(span.anchor) && seen.add(span.anchor))
    .map(({ span }) => span);
}
