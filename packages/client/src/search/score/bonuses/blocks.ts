/** Scores a page's blocks as if each were a short page. A block is a section, or a few small ones. */
import { RANKING } from '../constants.js';
import type { Slot } from './slots.js';

/** By block: BM25 of the query, with no regard to length, since blocks are about equally long. */
export function scoreBlocks(slots: Slot[], stride: number, k1: number): Map<number, number> {
  const scores = new Map<number, number>();
  for (const { idf, occurrences } of slots) {
    const counts = new Map<number, number>();
    const count = (block: number, weight: number) => counts.set(block, (counts.get(block) ?? 0) + weight);
    for (const { match, field, positions, block } of occurrences) {
      if (field.run) continue;
      const weight = (match.worth * field.boost) / (1 + match.layer / 4);
      if (block !== undefined) count(block, weight);
      for (let from = 0, to = 0; from < positions.length; from = to) {
        const own = Math.floor(positions[from] / stride);
        while (to < positions.length && positions[to] < (own + 1) * stride) to++;
        count(own, weight * (to - from));
      }
    }
    counts.forEach((frequency, block) => {
      scores.set(block, (scores.get(block) ?? 0) + (idf * frequency * (k1 + 1)) / (frequency + k1));
    });
  }
  return scores;
}

export function sectionBonus(blocks: Map<number, number>): number {
  const best = [...blocks.values()].sort((a, b) => b - a).slice(0, RANKING.bestSections);
  return RANKING.bestSection * best.reduce((a, b) => a + b, 0);
}
