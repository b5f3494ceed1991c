import { createSearch } from '../../packages/client/src/node.js';
import { createIndexer } from '../../packages/indexer/src/index.js';

export const BUNDLE = 'https://site.test/sitesift/';

/** Builds a bundle in memory. A page with `html` is read as HTML, any other as a record. */
export async function buildFiles(pages, options = {}) {
  const indexer = createIndexer(options);
  try {
    for (const page of pages) await (page.html ? indexer.addHtml(page) : indexer.addRecords([page]));
    return (await indexer.build()).files;
  } finally {
    await indexer.close();
  }
}

/** A `fetch` that answers from bundles in memory, by their addresses. `requests` lists the files' names. */
export function fetchFrom(bundles) {
  const requests = [];
  const fetch = async (address) => {
    const [url] = address.split('?');
    const folder = Object.keys(bundles).find((each) => url.startsWith(each));
    const bytes = bundles[folder]?.get(url.slice(folder.length));
    requests.push(url.split('/').at(-1));
    return new Response(bytes, { status: bytes ? 200 : 404 });
  };
  return { fetch, requests };
}

export async function searchFiles(files, options = {}) {
  const { fetch, requests } = fetchFrom({ [BUNDLE]: files });
  const search = await createSearch({ bundle: BUNDLE, fetch, ...options });
  const results = (query, given = {}) => search.query(query, { limit: 1000, ...given });
  /** The names of the hits, in order: `a` for `/a/`. */
  const order = async (query, given = undefined) => (await results(query, given)).hits.map(nameOf);
  /** The names of the hits that have all the words, sorted. */
  const found = async (query, given = undefined) =>
    (await results(query, given)).hits
      .filter(({ partial }) => !partial)
      .map(nameOf)
      .sort();
  return Object.assign(search, { order, found, requests });
}

export const nameOf = ({ url }) => url.replace(/^\/|\/$/g, '');

/** Makes records of `{ a: 'body text', b: { title, body, … } }`, at `/a/` and `/b/`. */
export const recordsOf = (pages, shared = {}) =>
  Object.entries(pages).map(([name, page]) => ({
    url: `/${name}/`,
    title: '·',
    ...shared,
    ...(typeof page === 'string' ? { body: page } : page),
  }));

export const searchOf = async (pages, options = {}) =>
  searchFiles(await buildFiles(recordsOf(pages), options));

/** The texts that ranges mark. */
export const marked = (text, ranges) => ranges.map(([start, end]) => text.slice(start, end));

/** Words that no test asks for. */
export const filler = (count) =>
  Array.from({ length: count }, (_, i) => ['river', 'stone', 'cloud', 'garden', 'window'][i % 5]).join(' ');
