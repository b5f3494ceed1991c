/** One query, from its text to its hits. Each stage has a folder. */

import { countFacet, loadColumn, loadFilters } from './filter/filters.js';
import { passing, strongPages } from './filter/passing.js';
import type { Corpus } from './load/corpus.js';
import { loadSort } from './order/compare.js';
import { orderPages } from './order/order-pages.js';
import { pinnedPages } from './order/pins.js';
import { pause } from './pause.js';
import { planQuery } from './plan/plan-query.js';
import { describeCorrections } from './plan/typos/corrected-query.js';
import { presentHits } from './present/hits.js';
import type { explain } from './score/explain.js';
import { scorePages } from './score/score-pages.js';
import { type Settings, settingsOf } from './settings.js';
import type { Query, QueryOptions, Results } from './types.js';

export type Explain = typeof explain;

/** Plans the query, and fetches all that the later stages need in the same round trip. */
function loadAndPlan(corpus: Corpus, query: Query, settings: Settings) {
  const indexes = corpus.members.map(({ index }) => index);
  return Promise.all([
    Promise.all(indexes.map((index) => index.loadAnalyzer())).then(() => planQuery(corpus, query, settings)),
    loadFilters(corpus, settings.filters),
    Promise.all(settings.facets.map((name) => loadColumn(corpus, name))),
    settings.sort ? loadSort(corpus, settings.sort) : undefined,
    ...indexes.map((index) => index.loadTable()),
  ]);
}

/** An empty query lists every page. One that is nothing but punctuation finds none. */
const isEmpty = (query: Query) =>
  typeof query === 'string' ? !query.trim() : !!query && 'and' in query && !query.and?.length;

export async function runQuery(
  corpus: Corpus,
  query: Query,
  options: QueryOptions,
  explain?: Explain,
): Promise<Results> {
  const settings = settingsOf(corpus, options);
  const [clauses, filters, facetColumns, sort] = await loadAndPlan(corpus, query, settings);
  settings.signal?.throwIfAborted();

  await pause();
  const scoring = await scorePages(corpus, clauses, settings);
  const pinned = sort || settings.signals.pins === false ? [] : pinnedPages(corpus, query, clauses);
  const matched = clauses.length || isEmpty(query) ? strongPages(scoring, settings.minScore, pinned) : [];

  // Filters come after scoring, so that they change no page's score.
  const pages = passing(filters, matched);

  await pause();
  const ordering = orderPages(corpus, scoring, pages, passing(filters, pinned), sort, settings);
  const shown = ordering.first.slice(settings.offset);

  await pause();
  const [hits, explanations] = await Promise.all([
    presentHits(corpus, scoring, shown, settings),
    settings.explain && explain?.({ corpus, clauses, scoring, ordering, settings }, shown),
  ]);
  return {
    hits: explanations ? hits.map((hit, i) => ({ ...hit, explanation: explanations[i] })) : hits,
    total: pages.length,
    ...describeCorrections(query, clauses, scoring.evidenceOf(ordering.first.slice(0, 1))[0]),
    facets: Object.fromEntries(
      settings.facets.map((name, i) => [name, countFacet(facetColumns[i], passing(filters, matched, name))]),
    ),
  };
}
