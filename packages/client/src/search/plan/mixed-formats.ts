/**
 * Bundles of two formats may be searched as one, and their tokenisers may disagree: format 1 cut "Lehrer*innen" into
 * two words. Such a text is planned for each format apart, and a page may match either plan.
 */
import type { Corpus } from '../load/corpus.js';
import type { QueryOptions } from '../types.js';
import type { Clause } from './clauses.js';
import { createTextPlanner, type TextPlanner } from './plan-text.js';

/** Pairs the plans' clauses in order. A shorter plan repeats its last clause, which asks nothing more of a page. */
function either(plans: Clause[][]): Clause[] {
  const filled = plans.filter((plan) => plan.length);
  const longest = filled.reduce((most, plan) => (plan.length > most.length ? plan : most), []);
  return longest.map((clause, i) => ({
    ...clause,
    node: { kind: 'or', parts: filled.map((plan) => plan[Math.min(i, plan.length - 1)].node) },
  }));
}

export function createPlannerForFormats(corpus: Corpus, options: QueryOptions): TextPlanner {
  const together = createTextPlanner(corpus, options);
  const tokenizers = [...new Set(corpus.members.map(({ index }) => index.analyzer.tokenize))];
  if (tokenizers.length === 1) return together;

  const apart = tokenizers.map((tokenize) => {
    const members = corpus.members.filter(({ index }) => index.analyzer.tokenize === tokenize);
    return createTextPlanner({ ...corpus, members }, options);
  });
  const isAgreed = (text: string) => new Set(tokenizers.map((each) => JSON.stringify(each(text)))).size === 1;
  return {
    clauses: async (text, reading) =>
      isAgreed(text)
        ? together.clauses(text, reading)
        : either(await Promise.all(apart.map((each) => each.clauses(text, reading)))),
    phrase: async (text, ...rest) =>
      isAgreed(text)
        ? together.phrase(text, ...rest)
        : { kind: 'or', parts: await Promise.all(apart.map((each) => each.phrase(text, ...rest))) },
  };
}
