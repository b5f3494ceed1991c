/** Scores a page's blocks as if each were a short page. A block is a section, or a few small ones. */
import { RANKING } from '../constants.js';
import type { Slot } from './slots.js';

/**
 * By block: BM25 of the query, with no regard to length, since blocks are about equally long. The list has a hole for
 * each block that has none of the query.
 */
export function scoreBlocks(slots: Slot[], stride: number, k1: number): number[] {
  const scores: number[] = [];
  for (const { idf, occurrences } of slots) {
    const counts: number[] = [];
    for (const { match, field, positions, block } of occurrences) {
      if (field.run) continue;
      const weight = (match.worth * field.boost) / (1 + match.layer / 4);
      if (block !== undefined) counts[block] = (counts[block] ?? 0) + weight;
      for (let from = 0, to = 0; from < positions.length; from = to) {
        const own = Math.floor(positions[from] / stride);
        while (to < positions.length && positions[to] < (own + 1) * stride) to++;
        counts[own] = (counts[own] ?? 0) + weight * (to - from);
      }
    }
    counts.forEach((frequency, block) => {
      scores[block] = (scores[block] ?? 0) + (idf * frequency * (k1 + 1)) / (frequency + k1);
    });
  }
  return scores;
}

export function sectionBonus(blocks: number[]): number {
  const best = blocks
    .filter(Boolean)
    .sort((a, b) => b - a)
    .slice(0, RANKING.bestSections);
  return RANKING.bestSection * best.reduce((a, b) => a + b, 0);
}
