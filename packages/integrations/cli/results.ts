import type { Explanation, Hit, Range, Results } from '../../client/src/node.js';
import { counted } from '../shared/summary.js';
import { print, type Span, styled } from './terminal.js';

const INDENT = '    ';

function highlight(text: string, ranges: Range[], rest: (text: string) => Span = String): Span[] {
  const spans = ranges.flatMap(([start, end], at) => [
    rest(text.slice(ranges[at - 1]?.[1] ?? 0, start)),
    styled('yellow', text.slice(start, end)),
  ]);
  return [...spans, rest(text.slice(ranges.at(-1)?.[1] ?? 0))];
}

function printExplanation({ parts, factors }: Explanation, score: number): void {
  const row = (sign: string, value: number, reason: string) =>
    print(INDENT, styled('dim', `${sign} ${value.toFixed(3).padStart(8)}  ${reason}`));
  for (const { value, reason } of parts) row('+', value, reason);
  for (const { value, reason } of factors) row('×', value, reason);
  row('=', score, 'score');
}

function printHit(hit: Hit, rank: number): void {
  const title = highlight(hit.title, hit.titleRanges, (text) => styled('bold', text));
  print(
    `${rank}. `.padStart(INDENT.length),
    ...title,
    styled('dim', hit.partial ? ' (some words only)' : ''),
  );
  print(INDENT, styled('cyan', hit.url));
  if (hit.excerpt) print(INDENT, ...highlight(hit.excerpt, hit.excerptRanges));
  for (const { title, titleRanges, url } of hit.sections) {
    print(INDENT, '› ', ...highlight(title, titleRanges), '  ', styled('dim', url));
  }
  if (hit.explanation) printExplanation(hit.explanation, hit.score);
  print();
}

export function printResults({ hits, total, corrected, facets }: Results, offset: number): void {
  if (corrected !== undefined) print(`Showing results for "${corrected}"`);
  for (const [at, hit] of hits.entries()) printHit(hit, offset + at + 1);
  for (const [name, counts] of Object.entries(facets)) {
    print(styled('bold', `${name}: `), counts.map(({ value, count }) => `${value} (${count})`).join(', '));
  }
  const range = hits.length > 0 && hits.length < total ? `${offset + 1} to ${offset + hits.length} of ` : '';
  print(total === 0 ? 'No hits' : range + counted(total, 'hit'));
}
