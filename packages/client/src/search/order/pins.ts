import { WORD } from '../../text/scan.js';
import type { Corpus } from '../load/corpus.js';
import type { Clause } from '../plan/clauses.js';
import type { Query } from '../types.js';

/** The pages that the site pins to this query, in their order. Case, accents and punctuation do not matter. */
export function pinnedPages(corpus: Corpus, query: Query, clauses: Clause[]): number[] {
  // An operator or a filter makes it another query, which a pinned page may not satisfy.
  if (typeof query !== 'string' || !clauses.every(({ soft }) => soft)) return [];
  const pages = corpus.members.flatMap(({ index, offset }) => {
    const { tokenize, spelling } = index.analyzer;
    const plain = (text: string) =>
      tokenize(text)
        .filter(({ level }) => level === WORD)
        .map(({ form }) => spelling(form))
        .join(' ');
    const { pins } = index.table;
    const typed = pins.length ? plain(query) : '';
    return pins.flatMap(([pinned, page]) => (typed && plain(pinned) === typed ? [offset + page] : []));
  });
  // Two spellings of one query may pin the same page.
  return [...new Set(pages)];
}
