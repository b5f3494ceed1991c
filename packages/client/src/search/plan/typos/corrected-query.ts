import { type Token, tokenize } from '../../../text/scan.js';
import type { Evidence } from '../../score/occurrences.js';
import type { Query, Results } from '../../types.js';
import { type Clause, wordsOf } from '../clauses.js';

/** Of a word's several readings, the one that the top hit has is reported. */
export function describeCorrections(
  query: Query,
  clauses: Clause[],
  top?: Evidence,
): Pick<Results, 'corrections' | 'corrected'> {
  const corrections = new Map<string, string>();
  let tokens: Token[] | undefined;
  let corrected = '';
  let at = 0;
  for (const word of clauses.flatMap(({ node }) => wordsOf(node))) {
    const to = (top?.get(word)?.[0].match ?? word.matches[0])?.correction;
    if (!to) continue;
    corrections.set(word.form, to);
    if (typeof query !== 'string') continue;
    tokens ??= tokenize(query);
    const start = tokens.find((token) => token.start >= at && token.form === word.form)?.start;
    if (start === undefined) continue;
    corrected += query.slice(at, start) + to;
    at = start + word.form.length;
  }
  return {
    corrections: [...corrections].map(([from, to]) => ({ from, to })),
    ...(at > 0 && { corrected: corrected + (query as string).slice(at) }),
  };
}
