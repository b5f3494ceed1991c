import type { SearchHistory } from '../../history/index.js';
import { isWebUrl } from '../../history/urls.js';
import type { Hit, Results, Search, SearchInfo, TitleHit } from '../../search/types.js';
import type { SearchRequest } from './request.js';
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
});

function sortsOnOffer({ sorts }: SearchInfo): string[] {
  const keys = sorts.filter((key) => key !== 'title');
  return [...keys.flatMap((key) => (key === 'date' ? ['-date', key] : [key, `-${key}`])), 'title'];
}

function conditionsOf(chosen: SearchRequest['chosen']) {
  const conditions = new Map<string, string[]>();
  for (const [filter, value] of chosen) conditions.set(filter, [...(conditions.get(filter) ?? []), value]);
  return Object.fromEntries(conditions);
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
  const isPage = settings.mode === 'page';
  const sorts = settings.sorts ?? sortsOnOffer(search.info);
  const request = {
    ...asked,
    query: isLongEnough(asked.query, settings) ? asked.query : '',
    chosen: asked.chosen.filter(([filter]) => search.info.filters.includes(filter)),
    sort: sorts.includes(asked.sort) ? asked.sort : '',
  };
  const { query, chosen, sort } = request;
  let kind: Answer['kind'] = query || chosen.length || sort ? 'hits' : 'idle';

  const results = await search.query(query, {
    language,
    signal,
    limit: kind === 'idle' ? 0 : limit * request.pages,
    excerptLength: settings.excerptLength,
    // Under `and`, the fixed filters narrow the facets' counts too.
    filters: fixed || chosen.length ? { ...conditionsOf(chosen), and: fixed ? [fixed] : [] } : undefined,
    facets: isPage ? (settings.facets ?? true) : undefined,
    sort: sort || undefined,
  });
  let { hits, total } = results;

  // `jump` knows no filters, so under any it would offer pages that they exclude.
  if (!total && query && query.length <= MAX_JUMP_LENGTH && !fixed && !chosen.length) {
    hits = (await search.jump(query, { language, limit, signal })).map((hit) => asHit(hit, language));
    total = hits.length;
    if (total) kind = 'titles';
  }

  // Each page of hits is ordered by itself, so that asking for more moves none that are on screen.
  const ordered: Hit[] = [];
  for (let start = 0; start < hits.length; start += limit) {
    const page = hits.slice(start, start + limit).filter((hit) => isWebUrl(hit.url));
    ordered.push(...(history && !sort ? history.rerank(query, page) : page));
  }
  return {
    request,
    results: { ...results, hits: ordered, total },
    kind,
    sorts,
    version: search.info.version,
  };
}
