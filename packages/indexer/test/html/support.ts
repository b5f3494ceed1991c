import { finishHtml, readHtml } from '../../src/sources/html/index.js';
import { selectPages } from '../../src/survey/select.js';

/** Reads pages, by URL, into what the indexer keeps of them. Each entry also has its `draft`. */
export const entriesOf = (site, options = {}) =>
  Object.entries<string>(site).map(([url, html]) => {
    const { draft, skipped, ...stored } = structuredClone(
      readHtml(html, { url, file: `site${url}`, options }),
    );
    const read = skipped ? { skipped } : { stored: { ...stored, language: stored.clues.language } };
    return { file: url, url, draft, read: { problems: [], warnings: [], ...read } };
  });

/** Takes pages, by URL, through the three steps of a build. */
export function readSite(site, options = {}) {
  const entries = entriesOf(site, options);
  const drafts = new Map(entries.map(({ url, draft }) => [url, draft]));
  // A record keeps the build from failing where every page is skipped.
  const record = { file: 'record', url: '/record', read: { problems: [], warnings: [], stored: {} } };
  const selection = structuredClone(selectPages([...entries, record], [], { noindex: 'skip', ...options }));
  const selected = selection.languages.flatMap(([, pages]) => pages).filter(({ isDraft }) => isDraft);
  return {
    pages: Object.fromEntries(
      selected.map(({ url, standing }) => [url, finishHtml(drafts.get(url), selection.profile, standing)]),
    ),
    standings: Object.fromEntries(selected.map(({ url, standing }) => [url, standing])),
    skipped: Object.fromEntries(selection.skipped.map(({ file, reason }) => [file, reason])),
  };
}

export const readPage = (html, options = {}) => readSite({ '/a/': html }, options).pages['/a/'];

export const documentOf = (body, head = '', title = 'Title') =>
  `<!doctype html><html lang="en"><head><title>${title}</title>${head}</head><body>${body}</body></html>`;

/** The page whose `<main>` holds this after its title. */
export const readMain = (body, options = {}) =>
  readPage(documentOf(`<main><h1>Title</h1>${body}</main>`), options);

export const texts = (page) => page.content.map(({ text }) => text);

/** Passages in short: `heading#anchor: text`. */
export const outline = (page) =>
  page.content.map(({ text, role, anchor }) =>
    role ? `${role}${anchor ? `#${anchor}` : ''}: ${text}` : text,
  );

export const ANIMALS = 'otter badger heron lynx marten osprey puffin stoat vole wren adder bison'.split(' ');

/** A site with a page for each animal. */
export const siteOf = (render, { folder = '', count = ANIMALS.length } = {}) =>
  Object.fromEntries(
    ANIMALS.slice(0, count).map((name, index) => [`${folder}/${name}/`, render(name, index)]),
  );
