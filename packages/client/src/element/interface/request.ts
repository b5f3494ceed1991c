/** What the visitor has asked for. */
export interface SearchRequest {
  query: string;
  /** The ticked values of facets. */
  chosen: [filter: string, value: string][];
  /** Empty for relevance. */
  sort: string;
  /** How many times `limit` hits are shown. */
  pages: number;
  /** The hits' URLs as the visitor left them. On Back, the pick that was just made must not rearrange them. */
  order: string[];
}

export const EMPTY_REQUEST: SearchRequest = { query: '', chosen: [], sort: '', pages: 1, order: [] };

export const chosenValues = ({ chosen }: SearchRequest, name: string): string[] =>
  chosen.filter(([filter]) => filter === name).map(([, value]) => value);

const FILTER = 'filter.';
/** A link cannot ask for more than this many pages of hits at once. */
const MAX_LINKED_PAGES = 20;

export function readRequest(search: string): SearchRequest {
  const parameters = new URLSearchParams(search);
  return {
    query: parameters.get('q') ?? '',
    chosen: [...parameters]
      .filter(([name]) => name.startsWith(FILTER))
      .map(([name, value]) => [name.slice(FILTER.length), value]),
    sort: parameters.get('sort') ?? '',
    pages: Math.min(MAX_LINKED_PAGES, Math.max(1, Math.trunc(Number(parameters.get('page'))) || 1)),
    order: [],
  };
}

/** Gives the address with this request in place of its own. Other parameters stay. */
export function withRequest(address: string, { query, chosen, sort, pages }: SearchRequest): string {
  const url = new URL(address);
  const parameters = [...url.searchParams].filter(([name]) => !/^(q$|sort$|page$|filter\.)/.test(name));
  if (query) parameters.push(['q', query]);
  for (const [filter, value] of chosen) parameters.push([FILTER + filter, value]);
  if (sort) parameters.push(['sort', sort]);
  if (pages > 1) parameters.push(['page', String(pages)]);
  url.search = String(new URLSearchParams(parameters));
  return url.href;
}
