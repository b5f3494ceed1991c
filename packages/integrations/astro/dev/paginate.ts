import type { IntegrationResolvedRoute } from 'astro';

interface PaginateOptions {
  pageSize?: number;
  params?: object;
  props?: object;
}

/** The `paginate` that `getStaticPaths` is given. Astro does not export its own. */
export function paginatorFor(route: IntegrationResolvedRoute, base: string) {
  return (items: unknown[], { pageSize, params, props }: PaginateOptions = {}) => {
    const size = pageSize || 10;
    const step = Math.min(size, items.length);
    const lastPage = Math.max(1, Math.ceil(items.length / size));
    const paramsOf = (number: number) => ({
      ...params,
      page: number === 1 && route.params.includes('...page') ? undefined : String(number),
    });

    return Array.from({ length: lastPage }, (_, index) => {
      const currentPage = index + 1;
      const start = index * step;
      const data = items.slice(start, start + step);
      const urlOf = (number: number) => base + route.generate(paramsOf(number)).slice(1);
      const url = {
        current: urlOf(currentPage),
        ...(currentPage > 1 && { first: urlOf(1), prev: urlOf(currentPage - 1) }),
        ...(currentPage < lastPage && { next: urlOf(currentPage + 1), last: urlOf(lastPage) }),
      };
      const end = start + data.length - 1;
      const page = { data, start, end, size, total: items.length, currentPage, lastPage, url };
      return { params: paramsOf(currentPage), props: { ...props, page } };
    });
  };
}
