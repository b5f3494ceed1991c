import { isUnspaced, PART, WORD } from '../../text/scan.js';
import type { Phrase } from '../plan/clauses.js';
import { OWN_WORDS, type Weights } from './weights.js';

/** By page, then by run of positions: where the phrase can start, given its words so far. */
type Starts = Map<number, Map<number, Set<number>>>;

/** The pages that have the phrase's words side by side. */
export function pagesWithPhrase(
  { words, length, atStart, atEnd }: Phrase,
  weights: Weights,
): Iterable<number> {
  let starts: Starts | undefined;
  for (const { word, position } of words) {
    const kept: Starts = new Map();
    for (const { member, postings, moved, level } of word.matches) {
      if (level !== WORD && !(level === PART && isUnspaced(word.form))) continue;
      const fields = weights(member, word.field ?? OWN_WORDS);
      const { titleStarts, titleRests } = member.index.table;
      for (const posting = member.index.readPostings(postings, moved); posting.next(); ) {
        const page = member.offset + posting.page;
        const { boost, run, scale } = fields[posting.field];
        const possible = starts?.get(page)?.get(run);
        if (!boost || (starts && !possible)) continue;
        for (let i = 0; i < posting.count; i++) {
          const start = Math.floor(posting.places[i] / scale) - position;
          if (possible && !possible.has(start)) continue;
          if (atStart && start !== 0 && start !== titleStarts[posting.page]) continue;
          if (atEnd && start + length !== (posting.places[i] % scale) + titleRests[posting.page]) continue;
          const runs = kept.get(page) ?? new Map<number, Set<number>>();
          kept.set(page, runs.set(run, (runs.get(run) ?? new Set()).add(start)));
        }
      }
    }
    starts = kept;
    if (!kept.size) break;
  }
  return starts?.keys() ?? [];
}
