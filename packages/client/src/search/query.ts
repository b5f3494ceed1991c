/** One query, from its text to its hits. */
import { SearchError } from '../format/error.js';
import { countFacet, loadColumn, loadFilters } from './filter/filters.js';
import { type Corpus, type Member, memberOf } from './load/corpus.js';
import { columnNames, fieldNames, unknownName } from './load/field-names.js';
import { pause } from './pause.js';
import { slotsOf } from './plan/clauses.js';
import { PREFIX } from './plan/lookup.js';
import { planQuery } from './plan/plan-query.js';
import { describeCorrections } from './plan/typos/corrected-query.js';
import { createMarker, type Marker } from './present/excerpts/matched-words.js';
import { loadHit } from './present/hit.js';
import { bestBlocks } from './score/bonuses.js';
import type { explain } from './score/explain.js';
import { matchClauses } from './score/match.js';
import { type Evidence, findEvidence } from './score/occurrences.js';
import { best, byScore, type Comparison, loadSort } from './score/order.js';
import { rank } from './score/rerank.js';
import { createWeights } from './score/weights.js';
import type { Query, QueryOptions, Results } from './types.js';

export type Explain = typeof explain;

function checkOptions(
  corpus: Corpus,
  { limit, offset, k1, b, excerptLength, boosts = {} }: QueryOptions,
): void {
  const fields = fieldNames(corpus.everything);
  for (const name of Object.keys(boosts))
    if (!fields.includes(name)) throw unknownName('field', name, fields);
  for (const [name, value] of [
    ...Object.entries({ limit, offset, k1, b, excerptLength }),
    ...Object.entries(boosts),
  ]) {
    if (value !== undefined && !(value >= 0)) throw new SearchError('query', `"${name}" must be 0 or more.`);
  }
}

export async function runQuery(
  corpus: Corpus,
  query: Query,
  options: QueryOptions,
  explain?: Explain,
): Promise<Results> {
  checkOptions(corpus, options);
  const { limit = 10, offset = 0, excerptLength = 160, minScore = 0, signal } = options;
  const facetNames =
    options.facets === true
      ? columnNames(corpus.everything, 'filter').filter((name) => name !== 'date')
      : [options.facets || []].flat();
  const isBrowsing =
    typeof query === 'string' ? !query.trim() : !!query && 'and' in query && !query.and?.length;
  const [clauses, filters, columns, sort] = await Promise.all([
    Promise.all(corpus.members.map(({ index }) => index.loadAnalyzer())).then(() =>
      planQuery(corpus, query, options),
    ),
    loadFilters(corpus, options.filters),
    Promise.all(facetNames.map((name) => loadColumn(corpus, name))),
    options.sort && loadSort(corpus, options.sort),
    ...corpus.members.map(({ index }) => index.loadTable()),
  ]);
  signal?.throwIfAborted();

  await pause();
  const weights = createWeights(options);
  const matching = await matchClauses(corpus, clauses, weights, options);
  const { scores, partial } = matching;
  const matched: number[] = [];
  if (clauses.length || isBrowsing)
    for (let page = 0; page < corpus.size; page++) if (scores[page]) matched.push(page);
  const passing = (pages: number[], except?: string) =>
    filters.length
      ? pages.filter((page) => filters.every(([name, test]) => name === except || test(page)))
      : pages;

  const slots = clauses.flatMap(({ node }) => slotsOf(node));
  const words = slots.flat();
  // Filters come after ranking, so that they never change a page's score.
  const ranking = await rank(corpus, matching, matched, slots, weights);
  await pause();
  const strong = minScore ? matched.filter((page) => scores[page] >= minScore) : matched;
  const pages = passing(strong);
  const tie = byScore(scores, partial);
  const order: Comparison = sort ? (a, b) => partial[a] - partial[b] || sort(a, b) || tie(a, b) : tie;
  const shown = best(pages, offset + limit, order).slice(offset);

  await pause();
  const evidence = shown.every((page) => ranking.evidence.has(page))
    ? shown.map((page) => ranking.evidence.get(page) as Evidence)
    : findEvidence(words, shown, corpus.size, weights);
  const markers = new Map<Member, Marker>();
  const explanations = options.explain && (await explain?.(shown, evidence, clauses, matching, ranking));
  const hits = shown.map(async (page, i) => {
    const member = memberOf(corpus, page);
    const marker = markers.get(member) ?? createMarker(words, member);
    markers.set(member, marker);
    const hit = await loadHit({
      member,
      page: page - member.offset,
      blocks: bestBlocks(slots, evidence[i], member.bundle.manifest.stride),
      // Half a word is not worth more requests.
      isThorough:
        offset + i === 0 &&
        [...evidence[i].values()].every((all) => all.some(({ match }) => match.layer !== PREFIX)),
      marker,
      excerptLength,
    });
    const score = scores[page] > 1e-9 ? scores[page] : 0;
    return {
      ...hit,
      score,
      partial: !!partial[page],
      ...(explanations && { explanation: explanations[i] }),
    };
  });
  return {
    hits: await Promise.all(hits),
    total: pages.length,
    ...describeCorrections(query, clauses, ranking.top),
    facets: Object.fromEntries(
      facetNames.map((name, i) => [name, countFacet(columns[i], passing(strong, name))]),
    ),
  };
}
