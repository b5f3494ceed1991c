import type { Answer } from './answer.js';

const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff]/;

/** Whether the best hit has the last word just as it was typed, as "dark mode" needs no "dark modern". */
function isFinished(query: string, answer?: Answer): boolean {
  const hit = answer?.results.hits[0];
  if (!hit) return false;
  const lastWord = query.toLowerCase().split(/\s/).at(-1);
  const fields = [
    { text: hit.title, ranges: hit.titleRanges },
    { text: hit.excerpt, ranges: hit.excerptRanges },
  ];
  return fields.some(({ text, ranges }) =>
    ranges.some(([start, end]) => text.slice(start, end).toLowerCase() === lastWord),
  );
}

/**
 * The rest of the word being typed, if it is worth showing. One letter saves no key, and text of the other
 * direction would not line up with the input's.
 */
export function completionOf(query: string, suggestion: string, isRightToLeft: boolean, answer?: Answer) {
  const rest = suggestion.slice(query.length);
  const isWorthShowing =
    /^\S\S+$/.test(rest) &&
    suggestion.toLowerCase().startsWith(query.toLowerCase()) &&
    RIGHT_TO_LEFT_LETTER.test(suggestion) === isRightToLeft &&
    !isFinished(query, answer);
  return isWorthShowing ? rest : '';
}
