import type { SearchHistory } from '../../history/index.js';
import { isWebUrl } from '../../history/urls.js';
import type { Hit, Results, Search, SearchInfo, TitleHit } from '../../search/types.js';
import { chosenValues, type SearchRequest } from './request.js';
import type { Settings } from './settings.js';

export interface Answer {
  /** The request, less the filters and the order that the bundle does not have. */
  request: SearchRequest;
  results: Results;
  /** `titles`: nothing matched, and the hits are those of `jump`. `idle`: nothing was asked. */
  kind: 'hits' | 'titles' | 'idle';
  /** The orders on offer, such as `-date`. */
  sorts: string[];
  version: string;
}

/** No title is as long, so a longer query is not worth the title list. */
const MAX_JUMP_LENGTH = 40;

const asHit = (hit: TitleHit, language = ''): Hit => ({
  excerpt: '',
  excerptRanges: [],
  score: 0,
  sections: [],
  language,
  tags: [],
  breadcrumb: [],
  meta: {},
  partial: false,
  ...hit,
  href: hit.url,
});

function sortsOnOffer({ sorts }: SearchInfo): string[] {
  const keys = sorts.filter((key) => key !== 'title');
  return [...keys.flatMap((key) => (key === 'date' ? ['-date', key] : [key, `-${key}`])), 'title'];
}

const conditionsOf = (request: SearchRequest) =>
  Object.fromEntries(request.chosen.map(([filter]) => [filter, chosenValues(request, filter)]));

/** Drops `tag` beside `tags` if it has no value of its own: a theme's markup and its data may give both. */
function withoutTwins(facets: Results['facets']): Results['facets'] {
  const valuesOf = (name: string) => facets[name]?.map(({ value }) => String(value).toLowerCase());
  const isTwin = (name: string) => {
    const plural = valuesOf(`${name.replace(/y$/, 'ie')}s`);
    return plural && valuesOf(name).every((value) => plural.includes(value));
  };
  return Object.fromEntries(Object.entries(facets).filter(([name]) => !isTwin(name)));
}

export const isLongEnough = (query: string, { minLength }: Settings): boolean =>
  [...query.trim()].length >= minLength;

/** Asks the engine, and orders its hits by the visitor's history. */
export async function findAnswer(
  search: Search,
  asked: SearchRequest,
  settings: Settings,
  history: SearchHistory | undefined,
  signal: AbortSignal,
): Promise<Answer> {
  const { language, limit, filters: fixed } = settings;
  const sorts = settings.sorts ?? sortsOnOffer(search.info);
  const request = {
    ...asked,
    query: isLongEnough(asked.query, settings) ? asked.query : '',
    chosen: asked.chosen.filter(([filter]) => search.info.filters.includes(filter)),
    sort: sorts.includes(asked.sort) ? asked.sort : '',
  };
  const { query, chosen, sort } = request;
  let kind: Answer['kind'] = query || chosen.length || sort ? 'hits' : 'idle';
  // Under `and`, the fixed filters narrow the facets' counts too.
  const filters =
    fixed || chosen.length ? { ...conditionsOf(request), and: fixed ? [fixed] : [] } : undefined;

  const results = await search.query(query, {
    language,
    signal,
    limit: kind === 'idle' ? 0 : limit * request.pages,
    excerptLength: settings.excerptLength,
    filters,
    facets: settings.facets,
    sort: sort || undefined,
  });
  let { hits, total } = results;

  if (!total && query && query.length <= MAX_JUMP_LENGTH) {
    hits = (await search.jump(query, { language, signal, limit, filters })).map((hit) =>
      asHit(hit, language),
    );
    total = hits.length;
    if (total) kind = 'titles';
  }

  // Each page of hits is ordered by itself, so that asking for more moves none that are on screen.
  const ordered: Hit[] = [];
  for (let start = 0; start < hits.length; start += limit) {
    const page = hits.slice(start, start + limit).filter((hit) => isWebUrl(hit.url));
    ordered.push(...(history && !sort ? history.rerank(query, page) : page));
  }
  const placeOf = ({ url }: Hit) =>
    asked.order.includes(url) ? asked.order.indexOf(url) : asked.order.length;
  ordered.sort((a, b) => placeOf(a) - placeOf(b));

  const facets = settings.facets === true ? withoutTwins(results.facets) : results.facets;
  return {
    request,
    results: { ...results, hits: ordered, total, facets },
    kind,
    sorts,
    version: search.info.version,
  };
}
