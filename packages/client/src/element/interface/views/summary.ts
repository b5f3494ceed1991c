// An outcome in words, for the panel and for screen readers.
import { fill, formatNumber } from '../strings.js';
import type { ViewModel } from './types.js';

/** A message repeats no more than the start of a long query. */
const quote = (text: string, query: string) =>
  fill(text, 'query', query.trim().replace(/(.{80}).+/su, '$1…'));

/** The number of hits in words; empty until there is an answer. */
export function countOf({ answer, strings, settings }: ViewModel): string {
  if (!answer || answer.kind === 'idle') return '';
  const { total } = answer.results;
  if (!total && answer.request.query) return quote(strings.noResults, answer.request.query);
  const text = total === 1 ? strings.oneResult : strings.results;
  return fill(text, 'count', formatNumber(total, settings.locale));
}

/** Says how the hits differ from what was asked for. */
export function noticeOf({ answer, strings }: ViewModel): string {
  if (answer?.kind === 'titles') return strings.similar;
  const corrected = answer?.results.hits.length && answer.results.corrected;
  return corrected ? quote(strings.corrected, corrected) : '';
}

/** What a screen reader is told. */
export const summaryOf = (model: ViewModel): string =>
  model.error ? model.strings.error : [noticeOf(model), countOf(model)].filter(Boolean).join('. ');
