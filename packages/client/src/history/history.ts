import { rankPages } from './access-rank.js';
import { rerank } from './frecency.js';
import { isText, openStore, type Stored, type StoredPage } from './store.js';
import type { HistoryOptions, PredictedPage, SearchHistory } from './types.js';
import { isSamePage, isWebUrl, withoutFragment } from './urls.js';

// With `maxVisits`, these bound what is stored.
const MAX_SEARCHES = 20;
const MAX_TEXT_LENGTH = 200;
const MAX_URL_LENGTH = 2000;

const tidy = (text: string) => text.trim().replace(/\s+/g, ' ').slice(0, MAX_TEXT_LENGTH);
const normalize = (query: string) => tidy(query).normalize('NFKC').toLowerCase();

function asPrediction({ url, title, fragment, section }: StoredPage): PredictedPage {
  if (!isText(fragment) || !fragment.startsWith('#')) return { url, title };
  return { url, title, href: url + fragment, ...(isText(section) && { section }) };
}

export function openHistory(options: HistoryOptions): SearchHistory {
  const { maxVisits = 200 } = options;
  const store = openStore(options);

  const bounded = ({ searches, pages, visits }: Stored): Stored => ({
    searches: searches.slice(0, MAX_SEARCHES),
    pages,
    visits: visits.slice(Math.max(0, visits.length - maxVisits)),
  });
  const read = () => bounded(store.read());

  function change(edit: (data: Stored) => void): void {
    const edited = read();
    edit(edited);
    const data = bounded(edited);
    data.pages = rankPages(data, options);
    store.write(data);
  }

  const otherSearches = (data: Stored, query: string) =>
    data.searches.filter((search) => normalize(search) !== normalize(query));

  return {
    record: ({ query = '', url, title, section, version }) =>
      change((data) => {
        if (tidy(query)) data.searches = [tidy(query), ...otherSearches(data, query)];
        if (!isWebUrl(url) || url.length > MAX_URL_LENGTH) return;
        const address = withoutFragment(url);
        // A page that was stored under another spelling takes the new one.
        for (const known of [...data.pages, ...data.visits])
          if (isSamePage(known.url, address)) known.url = address;
        let page = data.pages.find((known) => known.url === address);
        if (!page) {
          page = { url: address, title: tidy(address), version: '' };
          data.pages.push(page);
        }
        if (title) page.title = tidy(title);
        if (version) page.version = version;
        // A pick of the whole page replaces the section too, but a mere page view does not.
        if (url !== address || tidy(query)) {
          page.fragment = url.slice(address.length) || undefined;
          page.section = page.fragment && section && tidy(section);
        }
        data.visits.push({ url: address, time: Date.now(), query: normalize(query) });
      }),

    rerank: (query, hits) => rerank(hits, normalize(query), read().visits, options.weights),

    recent: (limit = 5) => read().searches.slice(0, limit),

    predict: (limit = 5) => rankPages(read(), options).slice(0, limit).map(asPrediction),

    remove: ({ query, url }) =>
      change((data) => {
        if (url) data.visits = data.visits.filter((visit) => !isSamePage(visit.url, url));
        if (!query) return;
        data.searches = otherSearches(data, query);
        for (const visit of data.visits) if (visit.query === normalize(query)) visit.query = '';
      }),

    clear: store.clear,

    async prune(search) {
      const unchecked = read()
        .pages.filter((page) => page.version !== search.info.version)
        .map((page) => page.url);
      if (!unchecked.length) return;
      const existing = await search.existing(unchecked);
      change((data) => {
        data.visits = data.visits.filter(({ url }) => existing.includes(url) || !unchecked.includes(url));
        for (const page of data.pages) if (existing.includes(page.url)) page.version = search.info.version;
      });
    },
  };
}
