/** Says what scores are made of. It is for a site's owner, so only the client for Node has it. */

import { type Clause, type Node, wordsOf } from '../plan/clauses.js';
import type { Explanation } from '../types.js';
import type { Matching } from './match.js';
import type { Evidence } from './occurrences.js';
import type { Ranking } from './rerank.js';

/** Such as ` (routing in title, routes in body)`. */
function describe(node: Node, evidence: Evidence): string {
  const places = wordsOf(node)
    .flatMap((word) => evidence.get(word) ?? [])
    .sort((a, b) => b.field.boost * b.match.worth - a.field.boost * a.match.worth)
    .map(({ match, field }) => `${match.entry?.form ?? `${match.prefix}…`} in ${field.name}`);
  return ` (${[...new Set(places)].slice(0, 4).join(', ')})`;
}

export async function explain(
  pages: number[],
  evidence: Evidence[],
  clauses: Clause[],
  matching: Matching,
  ranking: Ranking,
): Promise<Explanation[]> {
  const byClause: number[][] = [];
  for (const { node } of clauses) {
    const all = await matching.score(node);
    byClause.push(pages.map((page) => all[page]));
  }
  return pages.map((page, i) => {
    const [title, proximity] = ranking.bonusesOf(page);
    const [boost, weight] = ranking.factorsOf(page);
    const parts = [
      ...clauses.map(({ label, node }, at) => ({
        reason: `${label}${describe(node, evidence[i])}`,
        value: byClause[at][i],
      })),
      { reason: 'the query covers the title', value: title },
      { reason: 'words near each other', value: proximity },
    ];
    const factors = [
      { reason: 'page boost', value: boost },
      { reason: 'bundle weight', value: weight },
      { reason: 'lacks some words', value: matching.partial[page] ? ranking.scale : 1 },
    ];
    return {
      parts: parts.filter(({ value }) => value > 1e-9),
      factors: factors.filter(({ value }) => value !== 1),
    };
  });
}
