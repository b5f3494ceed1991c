/** Finishes the scores of matching pages: boosts, bonuses for the best, and partial matches kept below. */
import { proximityBonus, type Slots, titleBonus } from './bonuses.js';
import { type Corpus, memberOf } from './corpus.js';
import { type Evidence, findEvidence } from './evidence.js';
import type { Matching } from './match.js';
import { best } from './order.js';
import { pause } from './pace.js';
import { type Clause, type Node, wordsOf } from './plan.js';
import { RANKING } from './ranking.js';
import type { Explanation } from './types.js';
import type { Weights } from './weights.js';

export interface Ranking {
  /** Of the pages that were scored again. */
  evidence: Map<number, Evidence>;
  /** That of the best page. */
  top?: Evidence;
  explain(pages: number[], clauses: Clause[]): Promise<Explanation[]>;
}

/** Changes `matching.scores` in place for `pages`. */
export async function rank(
  corpus: Corpus,
  matching: Matching,
  pages: number[],
  slots: Slots,
  weights: Weights,
): Promise<Ranking> {
  const { scores, partial } = matching;
  const factorsOf = (page: number) => {
    const { bundle, index, offset } = memberOf(corpus, page);
    return [index.table.boosts[page - offset] ?? 1, bundle.source.weight];
  };
  const isBoosted = corpus.members.some(
    ({ bundle, index }) => bundle.source.weight !== 1 || index.table.boosts.length,
  );
  const factorOf = (page: number) => (isBoosted ? factorsOf(page).reduce((a, b) => a * b) : 1);
  if (isBoosted) for (const page of pages) scores[page] *= factorOf(page);

  const top = slots.length ? best(pages, RANKING.reranked, scores, partial) : [];
  await pause();
  const found = findEvidence(slots.flat(), top, corpus.size, weights);
  await pause();
  const evidence = new Map(top.map((page, i) => [page, found[i]]));
  const bonusesOf = (page: number) => {
    const own = evidence.get(page);
    return own ? [titleBonus(slots, own, memberOf(corpus, page), page), proximityBonus(slots, own)] : [0, 0];
  };
  for (const page of top) {
    const [title, proximity] = bonusesOf(page);
    scores[page] += (title + proximity) * factorOf(page);
  }

  let leastWhole = Infinity;
  let mostPartial = 0;
  for (const page of pages) {
    if (partial[page]) mostPartial = Math.max(mostPartial, scores[page]);
    else leastWhole = Math.min(leastWhole, scores[page]);
  }
  // Scores must fall down the list, for callers that merge or cut by them.
  const scale = Math.min(1, (0.9 * leastWhole) / mostPartial || 1);
  if (scale < 1) for (const page of pages) if (partial[page]) scores[page] *= scale;

  async function explain(shown: number[], clauses: Clause[]): Promise<Explanation[]> {
    const byClause: number[][] = [];
    for (const { node } of clauses) {
      const all = await matching.score(node);
      byClause.push(shown.map((page) => all[page]));
    }
    return shown.map((page, i) => {
      const [title, proximity] = bonusesOf(page);
      const [boost, weight] = factorsOf(page);
      const [own] = findEvidence(slots.flat(), [page], corpus.size, weights);
      const parts = clauses.map(({ label, node }, at) => ({
        reason: `${label}${describe(node, own)}`,
        value: byClause[at][i],
      }));
      parts.push(
        { reason: 'the query covers the title', value: title },
        { reason: 'words near each other', value: proximity },
      );
      const factors = [
        { reason: 'page boost', value: boost },
        { reason: 'bundle weight', value: weight },
        { reason: 'lacks some words', value: partial[page] ? scale : 1 },
      ];
      return {
        parts: parts.filter(({ value }) => value > 1e-9),
        factors: factors.filter(({ value }) => value !== 1),
      };
    });
  }
  return { evidence, top: evidence.get(best(top, 1, scores, partial)[0]), explain };
}

/** Such as ` (routing in title, routes in body)`. */
function describe(node: Node, evidence: Evidence): string {
  const places = wordsOf(node)
    .flatMap((word) => evidence.get(word) ?? [])
    .sort((a, b) => b.field.boost * b.match.worth - a.field.boost * a.match.worth)
    .map(({ match, field }) => `${match.entry?.form ?? `${match.prefix}…`} in ${field.name}`);
  return ` (${[...new Set(places)].slice(0, 4).join(', ')})`;
}
