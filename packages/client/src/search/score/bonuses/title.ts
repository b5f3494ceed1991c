import type { Member } from '../../load/corpus.js';
import { RANKING } from '../constants.js';
import { agreement, creditOf, type Slot, widthOfMatch } from './slots.js';

/** For a title that says what the query says and little else. `page` is numbered within its index. */
export function titleBonus(slots: Slot[], { index }: Member, page: number): number {
  /** By position in the title. */
  const credits: number[] = [];
  let boost = 0;
  let said = 0;
  let measure = 0;
  for (const { idf, occurrences } of slots) {
    let best = 0;
    for (const { match, field, positions, lengths } of occurrences) {
      if (field.name !== 'title') continue;
      boost = field.boost;
      measure = lengths[0] ?? 0;
      const credit = creditOf(match);
      for (const position of positions) {
        const end = position + widthOfMatch(match);
        for (let at = position; at < end; at++) credits[at] = Math.max(credits[at] ?? 0, credit);
      }
      best = Math.max(best, credit);
    }
    said += best * idf;
  }
  if (!said) return 0;
  const length = measure + index.table.titleRests[page];
  const covered = (from: number) =>
    credits.slice(from, length).reduce((sum, credit) => sum + credit, 0) / (length - from);
  // The query may have the title's numbering, or not.
  const coverage = Math.max(covered(0), covered(index.table.titleStarts[page]));
  return RANKING.titleCoverage * (boost / RANKING.boosts.title) * agreement(slots, said, coverage);
}
