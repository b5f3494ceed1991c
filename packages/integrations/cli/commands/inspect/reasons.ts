import type { SkipReason } from '../../../../indexer/src/index.js';

/** For each reason to skip a page: what it means, and how to have the page searched. */
export const REASONS: Record<SkipReason, { why: string; wayOut: string }> = {
  redirect: {
    why: 'it redirects to another address',
    wayOut: 'Inspect the page that it leads to, or remove its <meta http-equiv="refresh">.',
  },
  noindex: {
    why: 'its <meta name="robots"> says noindex',
    wayOut: 'Remove the tag, or set the option noindex to "index" (--noindex index).',
  },
  'not-found': {
    why: "it is the site's 404 page",
    wayOut: 'If it is an ordinary page, give it another name.',
  },
  duplicate: {
    why: 'it repeats another page, or is a later page of a list',
    wayOut:
      'Its words find that other page. If the two differ, make its <link rel="canonical"> name the page itself.',
  },
  'no-body': {
    why: 'it lacks the element that marks content on this site',
    wayOut:
      'Once any page has data-search-body or data-pagefind-body, pages without it are left out, as are those ' +
      'in which the option rootSelector matches nothing. Add the attribute to its layout, or widen the selector.',
  },
  empty: {
    why: 'it has no text of its own',
    wayOut:
      'Text that a script adds in the browser is not seen. Put it in the HTML, or index it as a record.',
  },
  draft: { why: 'it is a draft', wayOut: 'Publish it, and build again.' },
  'opted-out': {
    why: 'it opts out of search',
    wayOut:
      'Remove the opt-out. It may be in its front matter ("search: false" or a theme\'s key), be handed down by a ' +
      'cascade or a data file, be "false" in the option collections, or be data-search-ignore on all of its content.',
  },
  list: {
    why: 'it only lists other pages, which are found by themselves',
    wayOut: 'Give it text of its own in its _index.md.',
  },
  unlisted: {
    why: "Hugo's JSON does not list it",
    wayOut:
      'A theme\'s JSON may list only posts. Run "sitesift hugo --init" for one that lists every page. Or the page has "build.list: never", or an earlier build left its file.',
  },
  unbuilt: {
    why: 'Hugo lists it but built no page for it',
    wayOut: 'Look at "build.render" in its front matter, and for a layout of its kind.',
  },
};
