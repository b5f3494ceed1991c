import { finishHtml, readHtml, surveySite } from '../../src/sources/html/index.js';

/** Takes pages, by URL, through the three steps of a build. */
export function readSite(site, options = {}) {
  const skipped = {};
  const read = [];
  for (const [url, html] of Object.entries<string>(site)) {
    const result = structuredClone(readHtml(html, { url, file: `site${url}`, options }));
    if ('skipped' in result) skipped[url] = result.skipped;
    else if (result.clues.noindex) skipped[url] = 'noindex';
    else read.push(result);
  }
  const survey = structuredClone(surveySite(read.map(({ clues }) => clues)));
  const pages = {};
  for (const [index, { draft }] of read.entries()) {
    if (survey.skipped.has(index)) skipped[draft.url] = survey.skipped.get(index);
    else pages[draft.url] = finishHtml(draft, survey.profile);
  }
  return { pages, skipped };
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
